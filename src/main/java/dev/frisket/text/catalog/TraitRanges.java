package dev.frisket.text.catalog;

import dev.frisket.text.FontStyle;

/** The traits that a face offers. A variable face offers a range of weights or widths. */
public record TraitRanges(Range weight, Range stretch, FontStyle style) {}
