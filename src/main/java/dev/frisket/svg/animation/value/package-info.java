/**
 * The values that animations pass through: reads them from text, interpolates and adds them, and
 * writes them as text again, for the attribute's or the property's own reader. Uses css.
 */
@NullMarked
package dev.frisket.svg.animation.value;

import org.jspecify.annotations.NullMarked;
