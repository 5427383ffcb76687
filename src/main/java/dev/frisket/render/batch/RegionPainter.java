package dev.frisket.render.batch;

import dev.frisket.gl.device.Target;
import java.util.List;

/** Draws commands whose picture is needed as a texture: a filter's content, or a pattern's tile. */
public interface RegionPainter {
  /** Clears a target, draws commands into regions of it, and resolves it. */
  void snapshot(List<Region> regions, Target target);
}
