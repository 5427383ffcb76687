package dev.frisket.chromium.glsl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fragment shader's source in desktop GLSL, without comments. */
public record FragmentSource(String text, int version) {
  private static final Pattern VERSION = Pattern.compile("\\s*#\\s*version\\s+(\\d+)[ \\t]*(\\w*)");
  private static final Pattern FRAG_COLOR = Pattern.compile("\\bgl_FragColor\\b");
  private static final Pattern LEADING_EXTENSION = Pattern.compile("(?m)^\\s*#\\s*extension\\b.*");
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
      return new FragmentSource(text, DEFAULT_VERSION);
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
    return new FragmentSource(text, version);
  }
}
