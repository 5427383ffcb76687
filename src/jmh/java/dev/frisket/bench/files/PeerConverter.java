package dev.frisket.bench.files;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;

/** A process that converts files on all cores: {@code jsvg|batik WIDTH OUT_DIR FILE...}. */
public final class PeerConverter {
  private PeerConverter() {}

  /** Converts the files, and goes on past one that fails. */
  public static void main(String[] args) {
    int width = Integer.parseInt(args[1]);
    Arrays.stream(args, 3, args.length)
        .parallel()
        .map(Path::of)
        .forEach(
            file -> {
              Path png = Path.of(args[2], file.getFileName() + ".png");
              try {
                if (args[0].equals("jsvg")) {
                  Jsvg.convert(file, width, png);
                } else {
                  Batik.convert(file, width, png);
                }
              } catch (IOException | RuntimeException e) {
                System.err.println(file + ": " + e);
              }
            });
  }

  /** A class for each peer, so that a process loads only its own. */
  private static final class Jsvg {
    static void convert(Path file, int width, Path png) throws IOException {
      SVGDocument document = new SVGLoader().load(file.toUri().toURL());
      if (document == null) {
        throw new IOException("not loaded");
      }
      int height = (int) Math.ceil(width * document.size().height / document.size().width);
      var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
      Graphics2D g = image.createGraphics();
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      document.render(null, g, new ViewBox(width, height));
      g.dispose();
      ImageIO.write(image, "png", png.toFile());
    }
  }

  private static final class Batik {
    static void convert(Path file, int width, Path png) throws IOException {
      var transcoder = new PNGTranscoder();
      transcoder.addTranscodingHint(PNGTranscoder.KEY_WIDTH, (float) width);
      try (OutputStream out = Files.newOutputStream(png)) {
        transcoder.transcode(
            new TranscoderInput(file.toUri().toString()), new TranscoderOutput(out));
      } catch (TranscoderException e) {
        throw new IOException(e);
      }
    }
  }
}
