/** Image files in and out. Not exported; uses stb and the JDK's zlib. */
@NullMarked
package dev.frisket.codec;

import org.jspecify.annotations.NullMarked;
