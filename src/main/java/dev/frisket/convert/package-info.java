/**
 * What {@code Frisket.toPng} and the commands share to turn a document into a picture. Uses render
 * and svg.
 */
@NullMarked
package dev.frisket.convert;

import org.jspecify.annotations.NullMarked;
