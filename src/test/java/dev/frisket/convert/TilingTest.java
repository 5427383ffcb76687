package dev.frisket.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import dev.frisket.render.Antialias;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.resolve.Framing;
import dev.frisket.svg.resolve.Framing.Frame;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.PixelChecks;
import dev.frisket.testing.TestFont;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TilingTest {
  private static final Framing FRAMING = new Framing(0, 0, 1.37);
  private static final String SHAPES =
      "<circle cx='50' cy='47' r='33' fill='teal'/><path d='M3 9L95 30 20 93z' fill='#f808'/>";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s<path d='M3 50C40-60 70 170 97 20' fill='none' stroke='red' stroke-width='5' stroke-dasharray='7 3'/>",
        "<radialGradient id='g'><stop/><stop offset='1' stop-color='red'/></radialGradient>"
            + "<rect width='100' height='100' fill='url(#g)'/>",
        "<pattern id='p' width='.17' height='.23' viewBox='0 0 99 99' patternTransform='rotate(9)'>%s"
            + "</pattern><rect width='100' height='100' fill='url(#p)'/>",
        "<mask id='m'>%1$s</mask><g mask='url(#m)' clip-path='circle(40px)' opacity='.8'>%1$s</g>",
        "%1$s<g style='mix-blend-mode: difference' transform='rotate(9)'>%1$s</g>",
        "<text y='60' font-size='47' font-family='Blocks' rotate='9'>AB</text>",
        "<g filter='blur(2px)'>%s</g>",
        "<g filter='blur(14px)' transform='rotate(9)'>%s</g>",
        "<g filter='blur(1px)'><g filter='drop-shadow(30px 9px 5px)'>%s</g></g>"
      })
  void tilesJoinWithoutSeams(String content) throws IOException {
    assertSameInTiles(content.formatted(SHAPES), Antialias.ANALYTIC);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<feMorphology operator='dilate' radius='6'/>",
        "<feConvolveMatrix kernelMatrix='1 0 0 0 0 0 0 0 1' edgeMode='wrap'/>",
        "<feOffset x='30' y='30' width='21' height='17'/><feTile/>",
        "<feTurbulence baseFrequency='.05' stitchTiles='stitch'/>"
            + "<feDisplacementMap in='SourceGraphic' scale='30' xChannelSelector='R'/>",
        "<feGaussianBlur stdDeviation='2'/><feDiffuseLighting color-interpolation-filters='sRGB'>"
            + "<fePointLight x='20' y='30' z='20'/></feDiffuseLighting>"
      })
  void filtersReadAcrossTiles(String primitives) throws IOException {
    assertSameInTiles(
        "<filter id='f'>" + primitives + "</filter><g filter='url(#f)'>" + SHAPES + "</g>",
        Antialias.ANALYTIC);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16})
  void multisampledTilesJoinToo(int samples) throws IOException {
    assertSameInTiles("<path d='M3 9L95 30 20 93z' fill='#f808'/>", Antialias.msaa(samples));
  }

  @ParameterizedTest
  @CsvSource({
    "4096, 4096, 1, 4096, 4096",
    "30000, 20000, 1, 3750, 556",
    "20, 40000, 1, 20, 13334",
    "2000, 2000, 64, 2000, 500"
  })
  void tilesBoundMemoryAndWasteLittle(int width, int height, int samples, int across, int down) {
    var frame = new Frame(Svg.parse("<svg/>"), width, height);
    assertThat(Tiling.of(frame, 16384, samples)).isEqualTo(new Tiling(frame, across, down));
  }

  private static void assertSameInTiles(String content, Antialias antialias) throws IOException {
    var options = SvgOptions.defaults().withFonts(TestFont.fonts(TestFont.blocks()));
    Svg svg = Svg.parse("<svg width='100' height='100'>" + content + "</svg>", options);
    assertThat(svg.warnings()).isEmpty();
    Frame frame = FRAMING.frame(svg);
    Pixels whole = Gpu.render(frame.width(), frame.height(), antialias, frame::draw);
    assertThat(PixelChecks.area(whole)).isGreaterThan(300);
    var png = new ByteArrayOutputStream();
    var tiling = new Tiling(frame, 50, 37);
    Pixels joined;
    try (var surface = Gpu.renderer().newSurface(50, 37, antialias)) {
      Tiling.Tiles tiles =
          (left, top) -> {
            tiling.draw(surface, 0, left, top);
            return surface.readPixels();
          };
      tiling.writePng(tiles, png);
      joined = tiling.join(tiles);
    }
    // Dithering starts again in each tile, and rounding differs.
    // A sample that lies on an edge may fall to either side.
    int levels = antialias.samples() == 1 ? 2 : 255 / antialias.samples();
    PixelChecks.assertSame(Pixels.decode(png.toByteArray()), whole, levels);
    PixelChecks.assertSame(joined, whole, levels);
  }
}
