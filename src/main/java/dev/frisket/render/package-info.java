/**
 * Draws what a canvas records with OpenGL: a {@link dev.frisket.render.Renderer} and its {@link
 * dev.frisket.render.Surface}s. Uses {@code canvas}, {@code stencil}, {@code tess} and {@code gl}.
 */
@NullMarked
package dev.frisket.render;

import org.jspecify.annotations.NullMarked;
