/**
 * The value of every token, below all that use one. Callers take them from {@code Chromium} and
 * {@code NVPathRendering}. Uses nothing.
 */
@NullMarked
package dev.frisket.chromium.token;

import org.jspecify.annotations.NullMarked;
