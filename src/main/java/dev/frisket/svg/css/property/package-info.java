/**
 * The properties, their shorthands, and the computed {@code Style}. Not exported; uses {@code
 * css.value} and {@code css.color}.
 */
@NullMarked
package dev.frisket.svg.css.property;

import org.jspecify.annotations.NullMarked;
