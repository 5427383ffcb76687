package dev.frisket.chromium.glsl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fragment shader's source in desktop GLSL, without comments. */
public record FragmentSource(String text, int version) {
  private static final Pattern VERSION = Pattern.compile("\\s*#\\s*version\\s+(\\d+)[ \\t]*(\\w*)");
  private static final Pattern FRAG_COLOR = Pattern.compile("\\bgl_FragColor\\b");
  private static final Pattern LEADING_EXTENSION = Pattern.compile("(?m)^\\s*#\\s*extension\\b.*");
  private static final Pattern PREAMBLE =
      Pattern.compile("(?m)^\\s*#\\s*(?:version|extension)\\b.*");
  private static final Pattern FIXED_INPUT =
      Pattern.compile("\\bgl_(Color|SecondaryColor|TexCoord|FogFragCoord)\\b");
  private static final Pattern REDECLARATION =
      Pattern.compile(
          "(?:\\b(?:flat|smooth|noperspective)\\s+)?\\b(?:in|varying)\\s+(?:vec4|float)\\s+"
              + FIXED_INPUT
              + "[^;]*;");
  private static final int FIRST_WITH_IN = 130;
  private static final int DEFAULT_VERSION = 110;
  private static final String ES2_PRELUDE =
      """
      #version 330 core
      #define varying in
      #define texture2D texture
      #define texture2DProj textureProj
      #define textureCube texture
      out vec4 frisket_FragColor;
      """;

  /** Takes a source. GLSL ES is rewritten, because it cannot be linked with a desktop stage. */
  public static FragmentSource of(String source) {
    String text = Preprocessor.withoutComments(source);
    Matcher directive = VERSION.matcher(text);
    if (!directive.lookingAt()) {
      return withoutFixedInputs(text, DEFAULT_VERSION);
    }
    int version = Integer.parseInt(directive.group(1));
    String body = text.substring(directive.end());
    if (version == 100) {
      // What ES 2 had as extensions, derivatives above all, is part of GLSL 3.30.
      String plain = LEADING_EXTENSION.matcher(body).replaceAll("");
      return new FragmentSource(
          ES2_PRELUDE + FRAG_COLOR.matcher(plain).replaceAll("frisket_FragColor"), 330);
    }
    if (directive.group(2).equals("es")) {
      int desktop = version == 300 ? 330 : 450;
      return new FragmentSource("#version " + desktop + " core" + body, desktop);
    }
    return withoutFixedInputs(text, version);
  }

  /**
   * Turns the compatibility profile's {@code gl_Color} and its like into the inputs that covers
   * feed.
   */
  private static FragmentSource withoutFixedInputs(String text, int version) {
    if (!FIXED_INPUT.matcher(text).find()) {
      return new FragmentSource(text, version);
    }
    var renamed =
        new StringBuilder(
            FIXED_INPUT.matcher(REDECLARATION.matcher(text).replaceAll("")).replaceAll("path$1"));
    int start = PREAMBLE.matcher(renamed).results().mapToInt(line -> line.end()).max().orElse(0);
    String storage = version < FIRST_WITH_IN ? "varying" : "in";
    renamed.insert(
        start,
        "\n"
            + storage
            + " vec4 pathColor, pathSecondaryColor, pathTexCoord[8]; "
            + storage
            + " float pathFogFragCoord;\n");
    return new FragmentSource(renamed.toString(), version);
  }
}
