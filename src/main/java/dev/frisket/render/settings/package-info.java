/** The switches that a renderer is made with. Not exported. */
@NullMarked
package dev.frisket.render.settings;

import org.jspecify.annotations.NullMarked;
