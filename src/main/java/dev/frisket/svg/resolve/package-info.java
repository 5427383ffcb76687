/** Styled elements to the resolved tree: units, references, viewports, paints and effects. */
@NullMarked
package dev.frisket.svg.resolve;

import org.jspecify.annotations.NullMarked;
