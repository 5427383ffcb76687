package dev.frisket.render.batch;

/** Something that draws sample. It need not have a texture until they run. */
public interface TextureSource {
  /** Returns the texture's name. */
  int textureId();
}
