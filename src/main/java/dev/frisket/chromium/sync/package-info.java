/** Fences and texture mailboxes between contexts. Not exported. */
@NullMarked
package dev.frisket.chromium.sync;

import org.jspecify.annotations.NullMarked;
