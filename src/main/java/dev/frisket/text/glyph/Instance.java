package dev.frisket.text.glyph;

import java.util.Map;

/**
 * One look of a face: the values of its axes, and what is imitated because it has no such design.
 */
public record Instance(Map<String, Double> axes, boolean thickened, boolean slanted) {}
