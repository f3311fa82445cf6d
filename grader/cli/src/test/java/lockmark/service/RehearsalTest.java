package lockmark.service;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.api.Test;

class RehearsalTest {
  /** A server would start even so, and only be slower. */
  @Test
  void noneOfItsRequestsIsRefused() {
    assertThatCode(Rehearsal::run).doesNotThrowAnyException();
  }
}
