/** Benchmarks of the CHROMIUM extensions. Each operation ends with {@code glFinish}. */
@NullMarked
package dev.frisket.bench.chromium;

import org.jspecify.annotations.NullMarked;
