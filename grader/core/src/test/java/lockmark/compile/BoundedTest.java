package lockmark.compile;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lockmark.intake.Rejection;
import org.junit.jupiter.api.Test;

class BoundedTest {
  @Test
  void givesUpOnWorkThatKeepsAllocating() {
    Bounded.Work<String> endless =
        () -> {
          String text = "";
          while (!Thread.currentThread().isInterrupted()) {
            text = "x".repeat(1000 + text.length() % 7);
          }
          return text;
        };
    assertThatThrownBy(() -> Bounded.run(endless, 1 << 20))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining("too much time or memory");
  }
}
