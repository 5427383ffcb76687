/** CSS's colours, their spaces and their interpolation. Not exported; uses {@code css.value}. */
@NullMarked
package dev.frisket.svg.css.color;

import org.jspecify.annotations.NullMarked;
