package dev.frisket.render.filter;

import dev.frisket.gl.device.Programs.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The files in {@code shaders/filter}, by name. */
enum Shader {
  RESAMPLE,
  BLUR,
  MORPHOLOGY,
  CONVOLVE,
  DISPLACE,
  EXTEND,
  RECOLOR,
  REMAP,
  COMBINE,
  BLEND,
  LIGHT,
  NOISE;

  private final String file = "filter/".concat(name().toLowerCase(Locale.ROOT)).concat(".frag");

  /** Returns the variant with only the colour conversions that a pass needs. */
  Variant variant(boolean converts, boolean encodes) {
    List<String> defines = new ArrayList<>(2);
    if (converts) {
      defines.add("CONVERTS");
    }
    if (encodes) {
      defines.add("ENCODES");
    }
    return new Variant("filter/pass.vert", file, defines);
  }
}
