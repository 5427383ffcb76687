package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.sync.Mailboxes;
import dev.frisket.chromium.token.ChromiumTokens;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/**
 * CHROMIUM_texture_mailbox: passes textures between contexts by name. Order the drawing and the
 * reading with {@link Sync}.
 *
 * <p>A context in another share group gets an RGBA8 copy of a 2D texture's top level, which each
 * fence of the producer and wait of the consumer bring up to date.
 */
public sealed interface TextureMailboxes permits Chromium {
  /** The bytes of a mailbox name. */
  int GL_MAILBOX_SIZE_CHROMIUM = ChromiumTokens.GL_MAILBOX_SIZE_CHROMIUM;

  /** Writes a fresh, cryptographically random name. VALUE if there is no room for it. */
  default void glGenMailboxCHROMIUM(@Nullable ByteBuffer mailbox) {
    Backend.run(this, Extension.TEXTURE_MAILBOX, b -> Mailboxes.generate(mailbox));
  }

  /** The same with an array. */
  default void glGenMailboxCHROMIUM(byte @Nullable [] mailbox) {
    glGenMailboxCHROMIUM(Arguments.wrap(mailbox));
  }

  /**
   * Files a texture under a name in place of any other; texture 0 empties the mailbox. OPERATION
   * for a bad texture or name.
   */
  default void glProduceTextureDirectCHROMIUM(int texture, @Nullable ByteBuffer mailbox) {
    Backend.run(this, Extension.TEXTURE_MAILBOX, b -> b.mailboxes.produce(texture, mailbox));
  }

  /** The same with an array. */
  default void glProduceTextureDirectCHROMIUM(int texture, byte @Nullable [] mailbox) {
    glProduceTextureDirectCHROMIUM(texture, Arguments.wrap(mailbox));
  }

  /**
   * Returns a mailbox's texture, which lives until every holder has called {@link
   * #glDeleteTextures}. In the producer's share group it has the producer's own name. OPERATION for
   * a bad or empty mailbox, and then the result is a fresh unbound name.
   */
  default int glCreateAndConsumeTextureCHROMIUM(@Nullable ByteBuffer mailbox) {
    int texture =
        Backend.call(this, Extension.TEXTURE_MAILBOX, 0, b -> b.mailboxes.consume(mailbox));
    return texture == 0 ? GL33C.glGenTextures() : texture;
  }

  /** The same with an array. */
  default int glCreateAndConsumeTextureCHROMIUM(byte @Nullable [] mailbox) {
    return glCreateAndConsumeTextureCHROMIUM(Arguments.wrap(mailbox));
  }

  /**
   * Deletes textures. One that has been through a mailbox goes only with its last holder, whose
   * second delete is ignored; one with an image is detached from it.
   */
  default void glDeleteTextures(int... textures) {
    Backend.run(
        this, Extension.REQUEST_EXTENSION, b -> Arrays.stream(textures).forEach(b::deleteTexture));
  }
}
