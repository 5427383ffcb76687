/**
 * Frisket for code that is written against Java2D: {@link dev.frisket.awt.FrisketGraphics2D}, the
 * Swing component {@link dev.frisket.awt.FrisketPanel}, and {@link dev.frisket.awt.AwtConversions}.
 * This package and those below it are the only ones that use {@code java.desktop}. It may use
 * {@code canvas}, {@code svg}, {@code render} and {@code convert}.
 */
@NullMarked
package dev.frisket.awt;

import org.jspecify.annotations.NullMarked;
