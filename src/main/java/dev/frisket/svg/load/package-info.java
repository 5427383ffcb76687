/** What every stage of loading shares: the limits, the warnings and access to linked files. */
@NullMarked
package dev.frisket.svg.load;

import org.jspecify.annotations.NullMarked;
