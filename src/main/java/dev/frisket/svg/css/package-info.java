/** Stylesheets, selectors, property values and the cascade. Uses xml and load. */
@NullMarked
package dev.frisket.svg.css;

import org.jspecify.annotations.NullMarked;
