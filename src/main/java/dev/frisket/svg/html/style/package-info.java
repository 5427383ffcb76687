/** A box's computed sizes, edges, borders and corners. Not exported; uses the cascade. */
@NullMarked
package dev.frisket.svg.html.style;

import org.jspecify.annotations.NullMarked;
