/**
 * When SMIL animations run: reads their timing attributes, and resolves sync bases into schedules
 * that answer for any time at the same cost. Uses xml, load and the readers of css.
 */
@NullMarked
package dev.frisket.svg.animation.timing;

import org.jspecify.annotations.NullMarked;
