package dev.frisket.chromium;

import dev.frisket.chromium.command.PathStrings;
import dev.frisket.chromium.core.AttributeStack;
import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.core.ExtensionSet;
import dev.frisket.chromium.core.MappedBuffers;
import dev.frisket.chromium.core.Profile;
import dev.frisket.chromium.core.Queries;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.core.ShareGroup;
import dev.frisket.chromium.draw.DriverMatrices;
import dev.frisket.chromium.draw.OwnMatrices;
import dev.frisket.chromium.draw.PathMatrices;
import dev.frisket.chromium.draw.PathPainter;
import dev.frisket.chromium.draw.PathState;
import dev.frisket.chromium.font.GlyphLoader;
import dev.frisket.chromium.font.GlyphQueries;
import dev.frisket.chromium.image.ImageTable;
import dev.frisket.chromium.overlay.Compositor;
import dev.frisket.chromium.path.PathEditor;
import dev.frisket.chromium.path.PathTable;
import dev.frisket.chromium.shading.CoverShading;
import dev.frisket.chromium.shading.FixedInputs;
import dev.frisket.chromium.shading.FragmentInputs;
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
  private final CurrentContext context =
      CurrentContext.ofDesktopHost("the NV_path_rendering and CHROMIUM calls");

  final ErrorFlags errors = new ErrorFlags();
  final Device device = new Device();
  final ShareGroup group = ShareGroup.join();
  final PathTable paths = group.part(PathTable.class, PathTable::new);
  final ProgramTable programs = group.part(ProgramTable.class, ProgramTable::new);
  final PathState pathState = new PathState();
  final PathStrings strings = new PathStrings(errors);
  final PathEditor editor = new PathEditor(paths, strings);
  final GlyphLoader glyphs = new GlyphLoader(paths);
  final GlyphQueries glyphQueries = new GlyphQueries(paths);

  final FragmentInputs fragmentInputs = new FragmentInputs(programs);

  final MappedBuffers mapped = new MappedBuffers(errors);
  final ImageTable images = group.part(ImageTable.class, ImageTable::new);
  final Mailboxes mailboxes = new Mailboxes(group, errors);
  final Fences fences = new Fences(group, mailboxes);
  final Compositor compositor = new Compositor(device, errors, fences);
  final Staging staging = new Staging(device.staging);
  final BufferUploads buffers = new BufferUploads(errors);
  final TextureUploads textures = new TextureUploads(staging, errors, images);
  final Mappings mappings = new Mappings(staging, mapped, buffers, textures);
  final PathMatrices matrices;
  final FixedInputs fixedInputs;
  final CoverShading shading;
  final PathPainter painter;
  final AttributeStack attributes;
  final Queries queries;
  final ExtensionSet extensions;

  @Nullable StateScope scope;

  private boolean closed;

  /** State can be shared only with a compatibility context; in a core one it is Frisket's own. */
  Backend(boolean strict, boolean wantsSharedState) {
    var profile = new Profile();
    boolean shares = wantsSharedState && profile.isCompatibility();
    matrices = shares ? new DriverMatrices(errors, profile) : new OwnMatrices();
    fixedInputs = new FixedInputs(shares);
    shading = new CoverShading(programs, fixedInputs);
    painter = new PathPainter(device, profile, paths, matrices, pathState, shading);
    attributes =
        new AttributeStack(errors, profile, matrices::save, pathState::save, fixedInputs::save);
    queries =
        new Queries(
            errors,
            matrices::query,
            pathState::query,
            strings::query,
            fixedInputs::query,
            textures::query);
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
    Backend backend = of(self);
    try {
      backend.enter(extension);
      return body.apply(backend);
    } catch (Refusal refusal) {
      backend.report(refusal);
      return failed;
    }
  }

  /** Runs an entry point of one of {@link NVPathRendering}'s interfaces. */
  static void run(Object self, Consumer<Backend> body) {
    run(self, Extension.PATH_RENDERING, body);
  }

  /** The same with a result, which is {@code failed} after an error. */
  static <T> T call(Object self, T failed, Function<Backend, T> body) {
    return call(self, Extension.PATH_RENDERING, failed, body);
  }

  /** The same with a status as its result, which after an error is that error. */
  static int status(Object self, Function<Backend, Integer> body) {
    Backend backend = of(self);
    try {
      backend.enter(Extension.PATH_RENDERING);
      return body.apply(backend);
    } catch (Refusal refusal) {
      backend.report(refusal);
      return refusal.error();
    }
  }

  /**
   * Runs a path call that lets a scope's paths go on waiting: one that draws, or that sets what
   * each of them has a copy of. Any other entry point draws them first.
   */
  static void queue(Object self, Consumer<Backend> body) {
    Backend backend = of(self);
    try {
      backend.check(Extension.PATH_RENDERING);
      body.accept(backend);
    } catch (Refusal refusal) {
      backend.report(refusal);
    }
  }

  StateScope beginScope() {
    check(Extension.REQUEST_EXTENSION);
    if (scope != null) {
      throw new IllegalStateException("a scope is open already; close it first");
    }
    var begun = new StateScope(this);
    restartPainter(begun);
    return begun;
  }

  /** Draws the paths that wait, and reads the state afresh from now on, in a scope or in none. */
  void restartPainter(@Nullable StateScope next) {
    context.require();
    painter.restart(next != null);
    scope = next;
  }

  /** Sets a capability of Frisket's or of the driver's, which a scope then has to read again. */
  void setEnabled(int capability, boolean on) {
    if (!fixedInputs.setEnabled(capability, on)) {
      errors.forward(
          "that capability",
          on ? () -> GL33C.glEnable(capability) : () -> GL33C.glDisable(capability));
      restartPainter(scope);
    }
  }

  /** Pops the attribute stack, after which a scope has to read the state again. */
  void popAttributes() {
    attributes.pop();
    restartPainter(scope);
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
    restartPainter(null);
    mappings.close();
    compositor.close();
    fences.close();
    painter.close();
    shading.close();
    device.close();
    if (group.leave()) {
      images.destroyAll(mapped);
    }
    closed = true;
  }

  private static Backend of(Object self) {
    return self instanceof Chromium gl ? gl.backend : ((NVPathRendering) self).backend;
  }

  private void enter(Extension extension) {
    check(extension);
    if (scope != null) {
      painter.flush();
    }
  }

  private void check(Extension extension) {
    if (closed) {
      throw new IllegalStateException("this object is closed; create another");
    }
    // Asking which context is current is a query too.
    if (scope == null || scope.thread != Thread.currentThread()) {
      context.requireAlive();
    }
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
