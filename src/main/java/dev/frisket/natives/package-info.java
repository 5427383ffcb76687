/**
 * Evens out the versions of LWJGL, since a game engine chooses the one that Frisket runs on. Not
 * exported; uses LWJGL's core only.
 */
@NullMarked
package dev.frisket.natives;

import org.jspecify.annotations.NullMarked;
