/**
 * SVG to PNG or pixels in one call, from any thread: {@link dev.frisket.Frisket}. Uses gl, render
 * and svg.
 */
@NullMarked
package dev.frisket;

import org.jspecify.annotations.NullMarked;
