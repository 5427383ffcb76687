package dev.frisket.text.layout;

/** The font of a text from where the span before ends, up to an index. */
public record FontSpan(int end, FontSpec font) {}
