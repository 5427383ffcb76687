/** What the caches share: their policies for eviction. Not exported; uses nothing. */
@NullMarked
package dev.frisket.cache;

import org.jspecify.annotations.NullMarked;
