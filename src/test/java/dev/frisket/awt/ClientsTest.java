package dev.frisket.awt;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Random;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.UIManager;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.function.PDFunctionType2;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShading;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShadingType2;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.general.DefaultPieDataset;
import org.jfree.data.statistics.HistogramDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Libraries that know nothing of Frisket. What differs from Java2D is mostly its hinting of text.
 */
class ClientsTest {
  @ParameterizedTest
  @ValueSource(strings = {"line", "scatter", "area", "bar", "pie", "ring", "histogram", "polar"})
  void jFreeChartLooksAsInJava2d(String kind) {
    JFreeChart chart = chart(kind);
    Twins.of(480, 320, g -> chart.draw(g, new Rectangle(480, 320))).assertAlike(kind, 48, 0.008);
  }

  @Test
  void aPdfPageLooksAsInJava2d() throws IOException {
    try (var document = new PDDocument()) {
      writePage(document);
      Twins.of(
              450,
              450,
              g -> {
                try {
                  new PDFRenderer(document).renderPageToGraphics(0, g, 1.5f);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              })
          .assertAlike("pdf", 24, 0.001);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "metal.MetalLookAndFeel, 1",
    "metal.MetalLookAndFeel, 1.25",
    "metal.MetalLookAndFeel, 1.5",
    "metal.MetalLookAndFeel, 1.75",
    "metal.MetalLookAndFeel, 2",
    "nimbus.NimbusLookAndFeel, 1",
    "nimbus.NimbusLookAndFeel, 1.5"
  })
  void swingControlsLookAsInJava2d(String look, double scale) throws Exception {
    UIManager.setLookAndFeel("javax.swing.plaf." + look);
    JPanel panel = controls();
    panel.setSize(480, 320);
    layOut(panel);
    Twins.of(480, 320, scale, panel::paint).assertAlike(look + scale, 16, 0.002);
  }

  @Test
  void aDenseChartWithButtCapsKeepsItsLine() {
    var series = new XYSeries("Dense");
    for (int i = 0; i < 20_000; i++) {
      series.add(i, Math.sin(i / 4000.0), false);
    }
    JFreeChart chart =
        ChartFactory.createXYLineChart(null, null, null, new XYSeriesCollection(series));
    chart.getXYPlot().getRenderer().setSeriesStroke(0, new BasicStroke(2, BasicStroke.CAP_BUTT, 0));
    Twins.of(
            600,
            200,
            g -> {
              Twins.pureStrokes(g);
              chart.draw(g, new Rectangle(600, 200));
            })
        .assertAlike("dense", 48, 0.004);
  }

  private static JFreeChart chart(String kind) {
    var random = new Random(5);
    var xy = new XYSeriesCollection();
    var categories = new DefaultCategoryDataset();
    var pie = new DefaultPieDataset<String>();
    for (String name : new String[] {"North", "South", "West"}) {
      var series = new XYSeries(name);
      for (int i = 0; i < 36; i++) {
        series.add(10 * i, 2 + Math.sin(i / 4.0 + xy.getSeriesCount()) + random.nextDouble());
        categories.setValue(random.nextInt(90), name, "Q" + i % 4);
      }
      xy.addSeries(series);
      pie.setValue(name, 1 + random.nextInt(9));
    }
    var histogram = new HistogramDataset();
    histogram.addSeries("Samples", random.doubles(400).toArray(), 14);
    return switch (kind) {
      case "line" -> ChartFactory.createXYLineChart("Line", "x", "Height", xy);
      case "scatter" -> ChartFactory.createScatterPlot("Scatter", "x", "Height", xy);
      case "area" -> ChartFactory.createXYAreaChart("Area", "x", "Height", xy);
      case "bar" -> ChartFactory.createBarChart("Bar", "Quarter", "Sales", categories);
      case "pie" -> ChartFactory.createPieChart("Pie", pie);
      case "ring" -> ChartFactory.createRingChart("Ring", pie, true, false, false);
      case "histogram" -> ChartFactory.createHistogram("Histogram", "x", "Count", histogram);
      default -> ChartFactory.createPolarChart("Polar", xy, true, false, false);
    };
  }

  /** Embedded text, a dashed curve, an image, a clipped shading and a multiplied highlight. */
  private static void writePage(PDDocument document) throws IOException {
    var page = new PDPage(new PDRectangle(300, 300));
    document.addPage(page);
    var file =
        ClientsTest.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSerif.ttf");
    try (var out = new PDPageContentStream(document, page)) {
      out.beginText();
      out.setFont(PDType0Font.load(document, file, false), 14);
      out.newLineAtOffset(20, 265);
      out.showText("A page with text, curves and images");
      out.endText();

      out.setLineWidth(3);
      out.setLineDashPattern(new float[] {9, 4}, 0);
      out.moveTo(20, 200);
      out.curveTo(90, 300, 190, 130, 280, 230);
      out.stroke();

      BufferedImage photo = ImagesTest.sample(BufferedImage.TYPE_INT_ARGB);
      out.drawImage(LosslessFactory.createFromImage(document, photo), 20, 30, 110, 120);

      out.saveGraphicsState();
      out.moveTo(160, 30);
      out.curveTo(150, 200, 290, 200, 280, 30);
      out.clip();
      out.shadingFill(shading());
      out.restoreGraphicsState();

      var highlight = new PDExtendedGraphicsState();
      highlight.setBlendMode(BlendMode.MULTIPLY);
      highlight.setNonStrokingAlphaConstant(0.8f);
      out.setGraphicsStateParameters(highlight);
      out.setNonStrokingColor(Color.YELLOW);
      out.addRect(100, 100, 120, 185);
      out.fill();
    }
  }

  private static PDShading shading() {
    var ramp = new COSDictionary();
    ramp.setInt(COSName.FUNCTION_TYPE, 2);
    ramp.setInt(COSName.N, 1);
    ramp.setItem(COSName.DOMAIN, numbers(0, 1));
    ramp.setItem(COSName.C0, numbers(1, 0.2f, 0));
    ramp.setItem(COSName.C1, numbers(0, 0.4f, 1));
    var shading = new PDShadingType2(new COSDictionary());
    shading.setShadingType(PDShading.SHADING_TYPE2);
    shading.setColorSpace(PDDeviceRGB.INSTANCE);
    shading.setCoords(numbers(150, 20, 290, 160));
    shading.setFunction(new PDFunctionType2(ramp));
    return shading;
  }

  private static COSArray numbers(float... values) {
    var array = new COSArray();
    for (float value : values) {
      array.add(new COSFloat(value));
    }
    return array;
  }

  private static JPanel controls() {
    var progress = new JProgressBar();
    progress.setValue(60);
    progress.setStringPainted(true);
    var tabs = new JTabbedPane();
    tabs.add("One", new JLabel("<html><u>Rich</u> <i>text</i>"));
    tabs.add("Two", new JPanel());
    var table = new JTable(new Object[][] {{"a", 1}, {"b", 2}}, new Object[] {"Key", "Value"});
    table.setRowSelectionInterval(1, 1);
    var panel = new JPanel(new GridLayout(4, 3, 6, 6));
    panel.setBorder(BorderFactory.createTitledBorder("Controls"));
    for (Component control :
        new Component[] {
          new JButton("Button"),
          new JCheckBox("Check", true),
          new JRadioButton("Radio", true),
          new JTextField("Field"),
          new JComboBox<>(new String[] {"Choice"}),
          new JSpinner(),
          new JScrollBar(JScrollBar.HORIZONTAL),
          progress,
          tabs,
          table,
          new JScrollPane(new JTree())
        }) {
      panel.add(control);
    }
    return panel;
  }

  /** Swing lays out only what is in a window. */
  private static void layOut(Container container) {
    container.doLayout();
    for (Component child : container.getComponents()) {
      layOut((Container) child);
    }
  }
}
