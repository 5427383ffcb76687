/**
 * CSS's syntax, and values that need no element: numbers, lengths, math and transforms. Not
 * exported.
 */
@NullMarked
package dev.frisket.svg.css.value;

import org.jspecify.annotations.NullMarked;
