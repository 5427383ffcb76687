/**
 * Walks a recording, culls it, and turns its clips and layers into passes of plain draws. Not
 * exported; uses {@code render.batch}, {@code render.filter} and {@code render.shape}.
 */
@NullMarked
package dev.frisket.render.plan;

import org.jspecify.annotations.NullMarked;
