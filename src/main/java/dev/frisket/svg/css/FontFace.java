package dev.frisket.svg.css;

import java.util.Map;

/**
 * A {@code @font-face} rule.
 *
 * @param descriptors by lower-case name, with values as written
 * @param folder where its links start from
 */
public record FontFace(Map<String, String> descriptors, String folder, int line) {}
