/**
 * The resolved tree: groups, shapes and pictures, with nothing left to look up. Uses canvas and
 * xml.
 */
@NullMarked
package dev.frisket.svg.tree;

import org.jspecify.annotations.NullMarked;
