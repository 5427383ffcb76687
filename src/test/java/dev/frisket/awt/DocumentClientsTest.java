package dev.frisket.awt;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.lang.ref.WeakReference;
import org.apache.batik.anim.dom.SAXSVGDocumentFactory;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.GVTBuilder;
import org.apache.batik.bridge.UserAgentAdapter;
import org.apache.batik.ext.awt.RenderingHintsKeyExt;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.poi.sl.usermodel.PictureData.PictureType;
import org.apache.poi.sl.usermodel.ShapeType;
import org.apache.poi.sl.usermodel.StrokeStyle.LineDash;
import org.apache.poi.sl.usermodel.TableCell.BorderEdge;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFAutoShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTable;
import org.apache.poi.xslf.usermodel.XSLFTableCell;
import org.junit.jupiter.api.Test;
import org.openxmlformats.schemas.drawingml.x2006.main.CTGradientFillProperties;
import org.openxmlformats.schemas.drawingml.x2006.main.CTGradientStopList;
import org.openxmlformats.schemas.drawingml.x2006.main.CTPathShadeProperties;
import org.openxmlformats.schemas.drawingml.x2006.main.CTRelativeRect;
import org.openxmlformats.schemas.drawingml.x2006.main.STPathShadeType;

/** Libraries that draw documents, on a canvas at 200%. Both size their own buffers by the scale. */
class DocumentClientsTest {
  private static final String SVG =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="240" height="160">
        <linearGradient id="fade"><stop stop-color="white"/><stop offset="1"/></linearGradient>
        <radialGradient id="glow"><stop stop-color="gold"/><stop offset="1" stop-color="red"/></radialGradient>
        <mask id="mask"><circle cx="120" cy="40" r="32" fill="url(#fade)"/></mask>
        <clipPath id="clip"><path d="M165 10h65l-20 60h-35z"/></clipPath>
        <filter id="blur"><feGaussianBlur stdDeviation="1"/></filter>
        <pattern id="dots" width="8" height="8" patternUnits="userSpaceOnUse">
          <circle cx="4" cy="4" r="3" fill="teal"/>
        </pattern>
        <rect width="240" height="160" fill="white"/>
        <g opacity="0.7" fill="none" stroke="navy">
          <circle cx="40" cy="40" r="30"/><circle cx="40" cy="40" r="27"/><path d="M10 70 70 10"/>
        </g>
        <path mask="url(#mask)" d="M85 5l70 70m0-70-70 70" stroke="green" stroke-width="24"/>
        <circle clip-path="url(#clip)" cx="196" cy="40" r="33" fill="url(#glow)"/>
        <rect x="10" y="85" width="64" height="64" rx="9" fill="url(#dots)"/>
        <path filter="url(#blur)" d="M90 145l30-60 30 60z" fill="purple"/>
        <text x="160" y="125" font-family="sans-serif" font-size="24" opacity="0.8">Batik</text>
      </svg>
      """;

  @Test
  void anSvgThroughBatikLooksAsInJava2d() throws IOException {
    var document = new SAXSVGDocumentFactory(null).createSVGDocument(null, new StringReader(SVG));
    var context = new BridgeContext(new UserAgentAdapter());
    // Batik asks for the image behind a graphics, to learn its colour model.
    var model = new BufferedImage(480, 320, BufferedImage.TYPE_INT_ARGB);
    Twins.of(
            240,
            160,
            2,
            g -> {
              GraphicsNode drawing = new GVTBuilder().build(context, document);
              Twins.antialias(g);
              g.setRenderingHint(
                  RenderingHintsKeyExt.KEY_BUFFERED_IMAGE, new WeakReference<>(model));
              g.clipRect(0, 0, 240, 160);
              drawing.paint(g);
            })
        .assertAlike("batik", 24, 0.001);
  }

  @Test
  void aSlideThroughPoiLooksAsInJava2d() throws IOException {
    try (var show = new XMLSlideShow()) {
      show.setPageSize(new Dimension(320, 200));
      XSLFSlide slide = show.createSlide();
      fillFromCenter(slide.getXmlObject().getCSld().addNewBg().addNewBgPr().addNewGradFill());
      addShapes(slide);
      addTable(slide);
      var png = new ByteArrayOutputStream();
      AwtConversions.toPixels(ImagesTest.sample(BufferedImage.TYPE_INT_ARGB)).writePng(png);
      slide
          .createPicture(show.addPicture(png.toByteArray(), PictureType.PNG))
          .setAnchor(new Rectangle(220, 110, 80, 64));
      Twins.of(
              320,
              200,
              2,
              g -> {
                Twins.antialias(g);
                g.setRenderingHint(
                    RenderingHints.KEY_FRACTIONALMETRICS,
                    RenderingHints.VALUE_FRACTIONALMETRICS_ON);
                slide.draw(g);
              })
          .assertAlike("poi", 48, 0.003);
    }
  }

  /** PowerPoint's "from centre" has a focus of no size, so POI's transform for it is singular. */
  private static void fillFromCenter(CTGradientFillProperties fill) {
    CTGradientStopList stops = fill.addNewGsLst();
    for (int i = 0; i < 2; i++) {
      var stop = stops.addNewGs();
      stop.setPos(100_000 * i);
      stop.addNewSrgbClr().setVal(new byte[] {(byte) (250 - 130 * i), (byte) 220, (byte) 240});
    }
    CTPathShadeProperties path = fill.addNewPath();
    path.setPath(STPathShadeType.CIRCLE);
    CTRelativeRect focus = path.addNewFillToRect();
    focus.setL(50_000);
    focus.setT(50_000);
    focus.setR(50_000);
    focus.setB(50_000);
  }

  private static void addShapes(XSLFSlide slide) {
    ShapeType[] types = {ShapeType.ROUND_RECT, ShapeType.STAR_5, ShapeType.RIGHT_ARROW};
    for (int i = 0; i < types.length; i++) {
      XSLFAutoShape shape = slide.createAutoShape();
      shape.setShapeType(types[i]);
      shape.setAnchor(new Rectangle(15 + 100 * i, 15, 90, 70));
      shape.setFillColor(Color.ORANGE);
      shape.setLineColor(Color.BLUE);
      shape.setLineDash(i == 0 ? LineDash.DASH : LineDash.SOLID);
      shape.setRotation(10 * i);
      shape.setText("Step " + i).setFontSize(12.0);
    }
  }

  private static void addTable(XSLFSlide slide) {
    XSLFTable table = slide.createTable(2, 2);
    table.setAnchor(new Rectangle(15, 110, 180, 60));
    for (int i = 0; i < 4; i++) {
      table.setColumnWidth(i % 2, 90);
      XSLFTableCell cell = table.getCell(i / 2, i % 2);
      cell.setText("Cell " + i).setFontSize(12.0);
      cell.setFillColor(Color.WHITE);
      cell.setBorderColor(BorderEdge.bottom, Color.DARK_GRAY);
    }
  }
}
