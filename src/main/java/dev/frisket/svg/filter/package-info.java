/** Turns the filter property into effects of the resolved tree. */
@NullMarked
package dev.frisket.svg.filter;

import org.jspecify.annotations.NullMarked;
