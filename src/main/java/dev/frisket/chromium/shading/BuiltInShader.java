package dev.frisket.chromium.shading;

import dev.frisket.gl.device.ShaderSource;
import java.util.List;
import java.util.Map;

/** The fragment shaders of covers that have no program. */
enum BuiltInShader {
  /** CHROMIUM's, whose colour is not written. */
  NOTHING("stencil.frag"),
  COLOR("chromium/fixed-function.frag"),
  TEXTURE_1D("chromium/fixed-function.frag", "SAMPLER sampler1D,COORDINATES s"),
  TEXTURE_2D("chromium/fixed-function.frag", "SAMPLER sampler2D,COORDINATES st");

  private final String file;
  private final String defines;

  BuiltInShader(String file) {
    this(file, "");
  }

  BuiltInShader(String file, String defines) {
    this.file = file;
    this.defines = defines;
  }

  FragmentStage load() {
    List<String> macros = defines.isEmpty() ? List.of() : List.of(defines.split(","));
    return new FragmentStage(List.of(ShaderSource.load(file, macros)), Map.of());
  }
}
