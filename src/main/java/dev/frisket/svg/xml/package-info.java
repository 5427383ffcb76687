/** Bytes to a tree of elements: unzipping, encodings, entities and namespaces. Opens no file. */
@NullMarked
package dev.frisket.svg.xml;

import org.jspecify.annotations.NullMarked;
