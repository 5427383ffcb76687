package dev.frisket.chromium;

import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.core.ExtensionSet;
import dev.frisket.chromium.core.Loans;
import dev.frisket.chromium.core.Queries;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.core.ShareGroup;
import dev.frisket.chromium.draw.PathPainter;
import dev.frisket.chromium.draw.PathState;
import dev.frisket.chromium.image.ImageTable;
import dev.frisket.chromium.overlay.Compositor;
import dev.frisket.chromium.path.PathTable;
import dev.frisket.chromium.shading.CoverShading;
import dev.frisket.chromium.shading.ProgramTable;
import dev.frisket.chromium.sync.Fences;
import dev.frisket.chromium.sync.Mailboxes;
import dev.frisket.chromium.transfer.BufferUploads;
import dev.frisket.chromium.transfer.Mappings;
import dev.frisket.chromium.transfer.Staging;
import dev.frisket.chromium.transfer.TextureUploads;
import dev.frisket.gl.device.CurrentContext;
import dev.frisket.gl.device.Device;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** What stands behind one {@link Chromium}: the parts of each extension, and the way into them. */
final class Backend {
  private final CurrentContext context = new CurrentContext();

  final ErrorFlags errors = new ErrorFlags();
  final Device device = new Device();
  final ShareGroup group = ShareGroup.join();
  final PathTable paths = group.part(PathTable.class, PathTable::new);
  final ProgramTable programs = group.part(ProgramTable.class, ProgramTable::new);
  final PathState pathState = new PathState();
  final CoverShading shading = new CoverShading(programs);
  final PathPainter painter = new PathPainter(device, paths, pathState, shading);
  final Loans loans = new Loans(errors);
  final ImageTable images = group.part(ImageTable.class, ImageTable::new);
  final Mailboxes mailboxes = new Mailboxes(group, errors);
  final Fences fences = new Fences(group, mailboxes);
  final Compositor compositor = new Compositor(device, errors, fences);
  final Staging staging = new Staging(device.staging);
  final BufferUploads buffers = new BufferUploads(errors);
  final TextureUploads textures = new TextureUploads(staging, errors, images);
  final Mappings mappings = new Mappings(staging, loans, buffers, textures);
  final Queries queries = new Queries(errors, pathState::query, textures::query);
  final ExtensionSet extensions;

  private boolean closed;

  Backend(boolean strict) {
    extensions = new ExtensionSet(strict);
  }

  /** Runs an entry point of one of {@link Chromium}'s interfaces. */
  static void run(Object self, Extension extension, Consumer<Backend> body) {
    call(
        self,
        extension,
        false,
        backend -> {
          body.accept(backend);
          return true;
        });
  }

  /** Runs an entry point whose result is null after an error. */
  static <T> @Nullable T fetch(
      Object self, Extension extension, Function<Backend, @Nullable T> body) {
    return call(
            self,
            extension,
            Optional.<T>empty(),
            backend -> Optional.ofNullable(body.apply(backend)))
        .orElse(null);
  }

  /** Runs an entry point whose result is {@code failed} after an error. */
  static <T> T call(Object self, Extension extension, T failed, Function<Backend, T> body) {
    Backend backend = ((Chromium) self).backend;
    try {
      backend.enter(extension);
      return body.apply(backend);
    } catch (Refusal refusal) {
      backend.report(refusal);
      return failed;
    }
  }

  /** Lets go of a texture, and deletes it if no consumer of a mailbox still holds it. */
  void deleteTexture(int texture) {
    if (mailboxes.release(texture)) {
      images.detach(texture);
      GL33C.glDeleteTextures(texture);
    }
  }

  void close() {
    if (closed) {
      return;
    }
    context.require();
    mappings.close();
    compositor.close();
    fences.close();
    painter.close();
    shading.close();
    device.close();
    if (group.leave()) {
      images.destroyAll(loans);
    }
    closed = true;
  }

  private void enter(Extension extension) {
    if (closed) {
      throw new IllegalStateException("this Chromium is closed; create another");
    }
    context.require();
    extensions.require(extension);
  }

  private void report(Refusal refusal) {
    if (errors.isThrowing()) {
      throw new ChromiumException(refusal.error(), entryPoint() + ": " + refusal.getMessage());
    }
    errors.raise(refusal.error());
  }

  /** Returns the name of the public method that the caller is in. */
  private static String entryPoint() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> frame.getClassName().equals(Backend.class.getName()))
                    .map(StackWalker.StackFrame::getMethodName)
                    .findFirst()
                    .orElseThrow());
  }
}
