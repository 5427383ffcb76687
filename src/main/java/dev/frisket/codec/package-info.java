/** Image files in and out. Not exported; uses stb, a WebP decoder and the JDK's zlib. */
@NullMarked
package dev.frisket.codec;

import org.jspecify.annotations.NullMarked;
