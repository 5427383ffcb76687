/**
 * Where HTML enters a document: {@code foreignObject}, and the CSS box of the root element. Not
 * exported; uses the packages below it.
 */
@NullMarked
package dev.frisket.svg.html;

import org.jspecify.annotations.NullMarked;
