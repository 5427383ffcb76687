import dev.frisket.Frisket;
import dev.frisket.RenderOptions;
import dev.frisket.svg.Svg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Converts examples/cranes.svg, with no OpenGL in sight. The argument is the PNG file to write. */
public final class SvgToPng {
  private SvgToPng() {}

  public static void main(String[] args) throws IOException {
    Svg svg = Svg.load(Path.of("examples/cranes.svg"));
    svg.warnings().forEach(System.err::println);
    Files.write(Path.of(args[0]), Frisket.toPng(svg, RenderOptions.defaults().withWidth(480)));
  }
}
