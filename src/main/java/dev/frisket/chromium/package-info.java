/**
 * NV_path_rendering and the CHROMIUM OpenGL extensions, call for call, on any OpenGL 3.3 core
 * driver. Start at {@link dev.frisket.chromium.NVPathRendering} or {@link
 * dev.frisket.chromium.Chromium}. Uses {@code geom}, {@code text}, {@code tess}, {@code stencil}
 * and {@code gl}.
 */
@NullMarked
package dev.frisket.chromium;

import org.jspecify.annotations.NullMarked;
