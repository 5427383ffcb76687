package dev.frisket.svg.css;

import java.util.Map;

/** A {@code @font-face} rule: its descriptors by lower-case name, with values as written. */
public record FontFace(Map<String, String> descriptors, int line) {}
