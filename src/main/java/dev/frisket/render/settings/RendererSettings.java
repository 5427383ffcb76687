package dev.frisket.render.settings;

import dev.frisket.gl.device.Limits;
import dev.frisket.gl.device.PlainGl;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.plain.PlainRenderer;
import dev.frisket.render.route.CostModel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The switches that a new renderer reads. Users set them by system properties. Frisket's own code
 * sets them for one call, with {@link #during}, which no other thread can notice.
 *
 * @param plainRoute whether to draw with the {@link PlainRenderer}
 * @param plainGl whether to keep to what OpenGL 3.3 itself has
 * @param costs the cost model, or null for the one that the system property or the driver picks
 * @param listener what hears of the routes taken
 */
public record RendererSettings(
    boolean plainRoute,
    boolean plainGl,
    @Nullable CostModel costs,
    PassRunner.@Nullable RouteListener listener) {
  private static final ThreadLocal<@Nullable RendererSettings> OVERRIDE = new ThreadLocal<>();

  /** Returns the settings for a renderer that this thread makes now. */
  public static RendererSettings current() {
    RendererSettings override = OVERRIDE.get();
    return override != null
        ? override
        : new RendererSettings(
            Boolean.getBoolean(PlainRenderer.PROPERTY), PlainGl.isOn(), null, null);
  }

  /** Returns these settings with the plain route. */
  public RendererSettings withPlainRoute() {
    return new RendererSettings(true, plainGl, costs, listener);
  }

  /** Returns these settings without OpenGL's extensions. */
  public RendererSettings withPlainGl() {
    return new RendererSettings(plainRoute, true, costs, listener);
  }

  /** Returns these settings with a cost model. */
  public RendererSettings withCosts(CostModel costs) {
    return new RendererSettings(plainRoute, plainGl, costs, listener);
  }

  /** Returns these settings with another listener. */
  public RendererSettings withListener(PassRunner.RouteListener listener) {
    return new RendererSettings(plainRoute, plainGl, costs, listener);
  }

  /** Returns the cost model to use on a driver. */
  public CostModel costsFor(Limits limits) {
    return costs != null ? costs : CostModel.forDriver(limits.software());
  }

  /** Calls something, such as {@code Renderer::create}, with these as the current settings. */
  public <T> T during(Supplier<T> call) {
    RendererSettings outer = OVERRIDE.get();
    OVERRIDE.set(this);
    try {
      return PlainGl.during(plainGl, call);
    } finally {
      OVERRIDE.set(outer);
    }
  }
}
