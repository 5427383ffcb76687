/** Uploads to buffers and textures through the staging ring. Not exported. */
@NullMarked
package dev.frisket.chromium.transfer;

import org.jspecify.annotations.NullMarked;
