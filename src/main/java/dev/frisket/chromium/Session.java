package dev.frisket.chromium;

import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.core.Queries;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.core.ShareGroup;
import dev.frisket.chromium.draw.PathPainter;
import dev.frisket.chromium.draw.PathState;
import dev.frisket.chromium.path.PathTable;
import dev.frisket.chromium.shading.ProgramTable;
import dev.frisket.chromium.shading.Shading;
import dev.frisket.gl.device.CurrentContext;
import dev.frisket.gl.device.Device;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What stands behind one {@link Chromium}: the parts of each extension, and the way into them. */
final class Session {
  private final CurrentContext context = new CurrentContext();

  final ErrorFlags errors = new ErrorFlags();
  final Device device = new Device();
  final ShareGroup group = ShareGroup.join();
  final PathTable paths = group.part(PathTable.class, PathTable::new);
  final ProgramTable programs = group.part(ProgramTable.class, ProgramTable::new);
  final PathState pathState = new PathState();
  final Shading shading = new Shading(programs);
  final PathPainter painter = new PathPainter(device, paths, pathState, shading);
  final Queries queries = new Queries(errors, pathState::query);

  boolean throwing;
  private final Set<Extension> enabled = EnumSet.allOf(Extension.class);
  private boolean closed;

  /** Runs an entry point of one of {@link Chromium}'s interfaces. */
  static void run(Object self, Extension extension, Consumer<Session> body) {
    Session session = ((Chromium) self).session;
    try {
      session.enter(extension);
      body.accept(session);
    } catch (Refusal refusal) {
      session.report(refusal);
    }
  }

  /** Runs an entry point that has a result, which is {@code failed} after an error. */
  static <T extends @Nullable Object> T call(
      Object self, Extension extension, T failed, Function<Session, T> body) {
    Session session = ((Chromium) self).session;
    try {
      session.enter(extension);
      return body.apply(session);
    } catch (Refusal refusal) {
      session.report(refusal);
      return failed;
    }
  }

  void close() {
    if (closed) {
      return;
    }
    context.require();
    painter.close();
    shading.close();
    device.close();
    group.leave();
    closed = true;
  }

  private void enter(Extension extension) {
    if (closed) {
      throw new IllegalStateException("this Chromium is closed; create another");
    }
    context.require();
    if (!enabled.contains(extension)) {
      throw Refusal.badOperation(
          extension.glName() + " is off; turn it on with glRequestExtensionCHROMIUM");
    }
  }

  private void report(Refusal refusal) {
    if (throwing) {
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
                    .dropWhile(frame -> frame.getClassName().equals(Session.class.getName()))
                    .map(StackWalker.StackFrame::getMethodName)
                    .findFirst()
                    .orElseThrow());
  }
}
