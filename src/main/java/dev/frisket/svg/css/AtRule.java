package dev.frisket.svg.css;

import dev.frisket.svg.css.property.Declarations;
import java.util.HashMap;
import java.util.Map;

/**
 * A rule that defines something for others to name, such as {@code @font-face}.
 *
 * @param name in lower case, without a vendor's prefix
 * @param folder where its links start from
 */
public record AtRule(String name, String prelude, String body, String folder, int line) {
  /** Returns the declarations of the body, by lower-case name, with values as written. */
  public Map<String, String> descriptors() {
    var descriptors = new HashMap<String, String>();
    Declarations.forEach(body, descriptors::put);
    return descriptors;
  }
}
