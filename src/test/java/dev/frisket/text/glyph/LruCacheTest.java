package dev.frisket.text.glyph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.cache.LruCache;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LruCacheTest {
  private final LruCache<String, String> cache = new LruCache<>(6, (key, value) -> value.length());
  private final List<String> computed = new ArrayList<>();

  @Test
  void leastRecentlyUsedValuesGoOnceTheBudgetIsSpent() {
    ask("aa", "bb", "cc", "aa", "dd", "aa", "cc", "bb");
    assertThat(computed).containsExactly("aa", "bb", "cc", "dd", "bb");
  }

  @Test
  void valueOverTheWholeBudgetIsNotKeptAndEvictsNothing() {
    ask("aa", "enormous", "enormous", "aa");
    assertThat(computed).containsExactly("aa", "enormous", "enormous");
  }

  private void ask(String... keys) {
    for (String key : keys) {
      cache.get(
          key,
          missing -> {
            computed.add(missing);
            return missing;
          });
    }
  }
}
