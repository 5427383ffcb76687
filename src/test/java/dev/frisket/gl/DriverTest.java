package dev.frisket.gl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.gl.device.Limits;
import dev.frisket.testing.Gpu;
import org.junit.jupiter.api.Test;

/** {@code scripts/check-drivers.sh} names the driver that it means to test. */
class DriverTest {
  @Test
  void theTestsRunOnTheDriverThatWasAskedFor() {
    assertThat(Gpu.context().driver().toString())
        .contains(System.getProperty("frisket.test.driver", "OpenGL"));
    if (Boolean.getBoolean(Limits.PLAIN_PROPERTY)) {
      assertThat(Limits.query().persistentMapping()).isFalse();
    }
  }
}
