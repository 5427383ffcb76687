import com.jme3.post.SceneProcessor;
import com.jme3.profile.AppProfiler;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.texture.FrameBuffer;
import dev.frisket.canvas.Canvas;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.util.function.Consumer;

/** Draws on a canvas over the window, in each frame. Add it to the GUI's view port. */
public final class VectorOverlay implements SceneProcessor {
  private final Consumer<Canvas> drawing;
  private Renderer renderer;
  private Surface surface;

  public VectorOverlay(Consumer<Canvas> drawing) {
    this.drawing = drawing;
  }

  @Override
  public void initialize(RenderManager manager, ViewPort view) {
    renderer = Renderer.create();
    reshape(view, view.getCamera().getWidth(), view.getCamera().getHeight());
  }

  @Override
  public boolean isInitialized() {
    return renderer != null;
  }

  @Override
  public void reshape(ViewPort view, int width, int height) {
    if (surface != null) {
      surface.close();
    }
    surface = renderer.newSurface(HostFramebuffer.of(0, width, height));
  }

  @Override
  public void postFrame(FrameBuffer out) {
    surface.draw(drawing);
  }

  @Override
  public void cleanup() {
    if (renderer != null) {
      renderer.close();
    }
    renderer = null;
    surface = null;
  }

  @Override
  public void preFrame(float seconds) {}

  @Override
  public void postQueue(RenderQueue queue) {}

  @Override
  public void setProfiler(AppProfiler profiler) {}
}
