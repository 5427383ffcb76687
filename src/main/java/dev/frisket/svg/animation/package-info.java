/**
 * Reads SMIL and CSS animations, and sets the values that they have at a time on a document. Both
 * kinds become key frames on the track of one attribute or property. Uses css, resolve and xml.
 */
@NullMarked
package dev.frisket.svg.animation;

import org.jspecify.annotations.NullMarked;
