package dev.frisket.app;

import dev.frisket.canvas.Pixels;
import dev.frisket.convert.Tiling;
import dev.frisket.svg.css.value.Syntax;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The format of the pictures, from {@code --format} or the output's name.
 *
 * @param quality that of a JPEG
 */
record Encoding(boolean isJpeg, int quality) {
  private static final int DEFAULT_QUALITY = 90;
  private static final List<String> PNG = List.of("png", "apng");
  private static final List<String> JPEG = List.of("jpeg", "jpg", "jpe", "jfif");

  /** A file with one of these endings must not hold PNG bytes. Any other may. */
  private static final String NOT_WRITTEN =
      "avi avif bmp dds emf eps exr gif hdr heic heif html icns ico jp2 jxl ktx mkv mov mp4 pam pbm"
          + " pdf pgm pnm ppm ps psd qoi svg svgz tga tif tiff webm webp wmf xpm";

  static void declare(CommandSpec spec) {
    Flags.option(spec, "png|jpeg", "The format (default: by -o's ending, or png).", "--format");
    Flags.option(spec, "N", "A JPEG's quality, from 1 to 100 (default 90).", "--quality");
  }

  static Encoding read(Flags flags) {
    boolean named = JPEG.contains(endingOf(flags.text("--output", "")));
    String format = Syntax.lower(flags.text("--format", named ? "jpeg" : "png"));
    boolean jpeg = JPEG.contains(format);
    if (!jpeg && !PNG.contains(format)) {
      throw flags.invalid("--format", "png or jpeg");
    }
    if (flags.has("--quality") && !jpeg) {
      throw new UsageException("--quality goes with JPEG; add --format jpeg, or write a .jpg");
    }
    int quality = flags.count("--quality", DEFAULT_QUALITY);
    if (quality > 100) {
      throw flags.invalid("--quality", "a number from 1 to 100");
    }
    return new Encoding(jpeg, quality);
  }

  /** Returns what the names of files end with. */
  String ending() {
    return isJpeg ? ".jpg" : ".png";
  }

  void write(Pixels pixels, OutputStream out) throws IOException {
    if (isJpeg) {
      pixels.writeJpeg(out, quality);
    } else {
      pixels.writePng(out);
    }
  }

  /** Draws and writes a picture. Only a PNG is never whole in memory. */
  void write(Tiling tiling, Tiling.Tiles tiles, OutputStream out) throws IOException {
    if (isJpeg) {
      write(tiling.join(tiles), out);
    } else {
      tiling.writePng(tiles, out);
    }
  }

  /** Refuses an output whose name promises another format. */
  void requireFitting(String output) {
    if (Syntax.words(NOT_WRITTEN).contains(endingOf(output))) {
      throw new UsageException(
          output + " names a format that Frisket does not write; end it with .png or .jpg");
    }
    if ((isJpeg ? PNG : JPEG).contains(endingOf(output))) {
      throw new UsageException(output + " would hold another format than it names; drop --format");
    }
  }

  private static String endingOf(String name) {
    return name.contains(".") ? Syntax.lower(name.substring(name.lastIndexOf('.') + 1)) : "";
  }
}
