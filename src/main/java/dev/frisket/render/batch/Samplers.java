package dev.frisket.render.batch;

import static org.lwjgl.opengl.EXTTextureSRGBDecode.GL_SKIP_DECODE_EXT;
import static org.lwjgl.opengl.EXTTextureSRGBDecode.GL_TEXTURE_SRGB_DECODE_EXT;
import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_MIRRORED_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glDeleteSamplers;
import static org.lwjgl.opengl.GL33C.glGenSamplers;
import static org.lwjgl.opengl.GL33C.glSamplerParameteri;

import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import java.util.EnumMap;
import java.util.Map;
import org.lwjgl.opengl.GL;

/** A sampler object for each way to read an image, so that textures carry no state of their own. */
public final class Samplers implements AutoCloseable {
  private final Map<Sampling, Map<Spread, Integer>> samplers = new EnumMap<>(Sampling.class);

  Samplers() {}

  /** Makes a texture unit read its texture in the given way. */
  public void bind(int unit, Sampling sampling, Spread spread) {
    Map<Spread, Integer> bySpread =
        samplers.computeIfAbsent(sampling, unused -> new EnumMap<>(Spread.class));
    Integer sampler = bySpread.get(spread);
    if (sampler == null) {
      sampler = create(sampling, spread);
      bySpread.put(spread, sampler);
    }
    glBindSampler(unit, sampler);
  }

  @Override
  public void close() {
    for (Map<Spread, Integer> bySpread : samplers.values()) {
      for (int sampler : bySpread.values()) {
        glDeleteSamplers(sampler);
      }
    }
    samplers.clear();
  }

  private static int create(Sampling sampling, Spread spread) {
    int enlarging =
        sampling == Sampling.NEAREST || sampling == Sampling.BICUBIC ? GL_NEAREST : GL_LINEAR;
    int wrap =
        switch (spread) {
          case PAD -> GL_CLAMP_TO_EDGE;
          case REPEAT -> GL_REPEAT;
          case REFLECT -> GL_MIRRORED_REPEAT;
        };
    int sampler = glGenSamplers();
    glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, enlarging);
    glSamplerParameteri(
        sampler,
        GL_TEXTURE_MIN_FILTER,
        sampling == Sampling.MIPMAP ? GL_LINEAR_MIPMAP_LINEAR : enlarging);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, wrap);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, wrap);
    // Frisket blends in sRGB values, so a host's sRGB texture must be read as it is stored.
    if (GL.getCapabilities().GL_EXT_texture_sRGB_decode) {
      glSamplerParameteri(sampler, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    }
    return sampler;
  }
}
