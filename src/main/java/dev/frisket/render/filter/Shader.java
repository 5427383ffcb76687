package dev.frisket.render.filter;

import dev.frisket.gl.device.Programs.Variant;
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

  /** Returns whether this reads its first input at other places than the centres of pixels. */
  boolean readsAnywhere() {
    return this == DISPLACE || this == EXTEND;
  }

  /** Returns the variant with some of the macros that {@code pass.glsl} lists. */
  Variant variant(List<String> defines) {
    return new Variant("filter/pass.vert", file, defines);
  }
}
