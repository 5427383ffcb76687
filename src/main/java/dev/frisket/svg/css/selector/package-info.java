/**
 * Reads selectors and finds the rules that match an element. Not exported; uses {@code css.value}
 * and {@code xml}.
 */
@NullMarked
package dev.frisket.svg.css.selector;

import org.jspecify.annotations.NullMarked;
