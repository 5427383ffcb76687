/**
 * The cascade: reads stylesheets and works out each element's style. Not exported; uses the
 * packages below it, {@code xml} and {@code load}.
 */
@NullMarked
package dev.frisket.svg.css;

import org.jspecify.annotations.NullMarked;
