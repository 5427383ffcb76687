package dev.frisket.svg.css.property;

import dev.frisket.svg.css.value.Syntax;
import java.util.List;

/** The properties that browsers know and that need no warning. A name with a star is a prefix. */
public final class InertProperties {
  /** They are about input, scrolling, printing, speech, speed or changes that nothing starts. */
  private static final List<String> NEVER_SEEN =
      Syntax.words(
          """
    cursor pointer-events touch-action user-select user-drag user-modify interactivity
    interest-delay* app-region window-drag tap-highlight-color caret-* reading-* speak
    scroll-* overscroll-* overflow-anchor overlay
    page page-* size break-* column-break-* orphans widows print-color-adjust
    forced-color-adjust dynamic-range-limit text-size-adjust font-smoothing locale
    will-change buffered-rendering color-rendering text-rendering text-decorations-in-effect
    transition* interpolate-size view-transition-* view-timeline* timeline-* trigger-scope
    """);

  /** They act only through something that gives a warning of its own, such as a grid or a float. */
  private static final List<String> DEPENDENT =
      Syntax.words(
          """
    grid grid-* clear shape-outside shape-margin shape-image-threshold math-* ruby-*
    column-fill column-span column-wrap column-height caption-side
    column-rule-break column-rule-color column-rule-inset* column-rule-visibility-items
    column-rule-width row-rule-break row-rule-color row-rule-inset* row-rule-visibility-items
    row-rule-width rule-break rule-color rule-inset* rule-overlap rule-visibility-items rule-width
    accent-color appearance field-sizing frame-sizing quotes
    box-align box-direction box-flex box-ordinal-group box-orient box-pack
    anchor-name anchor-scope position-anchor position-try* position-visibility
    container-name contain-intrinsic-* animation-range* perspective-origin*
    border-image-outset border-image-repeat border-image-slice border-image-width
    mask-box-image-outset mask-box-image-repeat mask-box-image-slice mask-box-image-width
    text-emphasis-color text-emphasis-position text-stroke-color text-box-edge
    hyphenate-*
    """);

  private InertProperties() {}

  /**
   * Returns whether a property, by its standard name, cannot change a picture without a warning.
   */
  public static boolean contains(String name) {
    return isNeverSeen(name) || isIn(DEPENDENT, name);
  }

  static boolean isNeverSeen(String name) {
    return isIn(NEVER_SEEN, name);
  }

  private static boolean isIn(List<String> names, String name) {
    return names.stream()
        .anyMatch(
            each ->
                each.endsWith("*")
                    ? name.startsWith(each.substring(0, each.length() - 1))
                    : name.equals(each));
  }
}
