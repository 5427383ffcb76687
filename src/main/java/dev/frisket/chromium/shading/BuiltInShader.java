package dev.frisket.chromium.shading;

import dev.frisket.gl.device.ShaderSource;
import java.util.List;
import java.util.Map;

/** The fragment shaders of covers that have no program. */
enum BuiltInShader {
  /** CHROMIUM's, whose colour is not written. */
  NOTHING("stencil.frag"),
  /** The fixed-function fragment pipeline of a compatibility context, which has no source. */
  DRIVER(""),
  COLOR("chromium/fixed-function.frag"),
  TEXTURE_1D("chromium/fixed-function.frag", "SAMPLER sampler1D"),
  TEXTURE_2D("chromium/fixed-function.frag", "SAMPLER sampler2D");

  private final String file;

  private final String macro;

  BuiltInShader(String file) {
    this(file, "");
  }

  BuiltInShader(String file, String macro) {
    this.file = file;
    this.macro = macro;
  }

  FragmentStage load() {
    return this == DRIVER
        ? FragmentStage.ofFixedFunction()
        : new FragmentStage(
            List.of(ShaderSource.load(file, macro.isEmpty() ? List.of() : List.of(macro))),
            Map.of());
  }
}
