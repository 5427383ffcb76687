package dev.frisket.render.filter;

import dev.frisket.gl.device.Programs.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The files in {@code shaders/filter}, by name. */
enum Shader {
  RESAMPLE(1, 1),
  BLUR(1, 1),
  BLUR_ALPHA(1, 1),
  UNPACK(1, 1),
  MORPHOLOGY(1, 2),
  CONVOLVE(1, 1),
  DISPLACE(2, 2),
  EXTEND(1, 3),
  RECOLOR(1, 5),
  REMAP(1, 2),
  COMBINE(2, 2),
  BLEND(2, 1),
  LIGHT(1, 5),
  NOISE(0, 3);

  // The options that pass.glsl lists, as bits.
  static final int INTERPOLATES_FIRST = 1;
  static final int CONVERTS = 4;
  static final int ENCODES = 8;
  private static final List<String> OPTIONS =
      List.of("INTERPOLATES_FIRST", "INTERPOLATES_SECOND", "CONVERTS", "ENCODES");

  private final int inputs;

  /** How many entries its settings take. */
  private final int settings;

  Shader(int inputs, int settings) {
    this.inputs = inputs;
    this.settings = settings;
  }

  /** Returns whether this reads its first input at other places than the centres of pixels. */
  boolean readsAnywhere() {
    return this == DISPLACE || this == EXTEND;
  }

  /** Returns the variant with a set of options. */
  Variant variant(int options) {
    var defines = new ArrayList<String>();
    defines.add("INPUTS ".concat(Integer.toString(inputs)));
    defines.add("SETTINGS ".concat(Integer.toString(settings)));
    for (int bit = 0; bit < OPTIONS.size(); bit++) {
      if ((options >> bit & 1) != 0) {
        defines.add(OPTIONS.get(bit));
      }
    }
    String file = "filter/".concat(name().toLowerCase(Locale.ROOT)).concat(".frag");
    return new Variant("filter/pass.vert", file, defines);
  }
}
