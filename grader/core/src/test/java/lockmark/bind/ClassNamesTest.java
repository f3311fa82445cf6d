package lockmark.bind;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassNamesTest {
  @ParameterizedTest
  @CsvSource({
    "semaphore-buffer, SemaphoreBoundedBuffer, MonitorBoundedBuffer",
    "bounded-buffer, MonitorBoundedBuffer, SemaphoreBuffer",
    "atomic-register, AtomicMRSWRegister, AtomicMRMWRegister",
    "two-lock-queue, MyLockQueue, QueueLock",
    "backoff-lock, EBTTASLock, TTASLock"
  })
  void tellsTheAnswerFromItsNeighbour(String assignment, String answer, String neighbour) {
    var names = new ClassNames(Fixtures.inCatalog(assignment).naming());
    assertThat(names.likeness(answer)).isGreaterThan(names.likeness(neighbour));
  }
}
