package lockmark.harness.contention;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import lockmark.harness.stress.Specimens;
import lockmark.protocol.plan.Workload;
import lockmark.protocol.result.Kind;
import org.junit.jupiter.api.Test;

class ContentionStageTest {
  private static Workload workload(int rounds, boolean lockstep, int min, int max) {
    return new Workload(
        List.of(),
        List.of(),
        Collections.nCopies(rounds, Specimens.LOCK_ROUND),
        lockstep,
        min,
        max,
        0.1);
  }

  @Test
  void threadsDoubleWithinTheWorkloadAndTheCores() {
    assertThat(ContentionStage.threadCounts(workload(1, false, 1, 64), 6)).containsExactly(1, 2, 4);
    assertThat(ContentionStage.threadCounts(workload(1, false, 1, 2), 8)).containsExactly(1, 2);
    assertThat(ContentionStage.threadCounts(workload(2, true, 1, 8), 4)).containsExactly(2, 4);
    assertThat(ContentionStage.threadCounts(workload(1, false, 4, 8), 2)).isEmpty();
  }

  @Test
  void inLockstepAThreadThatIsBehindCatchesUp() {
    var slice = new Slice(2, true);
    long ahead = slice.limit(slice.limit(0));
    slice.stop();
    assertThat(slice.limit(ahead)).isEqualTo(ahead).isGreaterThan(1);
    assertThat(slice.limit(0)).isEqualTo(ahead);
  }

  @Test
  void eachTeamHasALoopClassOfItsOwn() {
    assertThat(TimedLoop.isolated().getClass()).isNotEqualTo(TimedLoop.isolated().getClass());
  }

  @Test
  void theReferenceIsNotFaulted() {
    assertThat(
            ContentionStage.run(
                    Specimens.barrier(Specimens.GoodBarrier.class),
                    Specimens.program(Specimens.GoodBarrier.class))
                .findings())
        .isEmpty();
  }

  @Test
  void aThrowIsReportedWithItsLine() {
    assertThat(
            ContentionStage.run(
                    Specimens.lock(Specimens.ThrowingLock.class),
                    Specimens.program(Specimens.GoodLock.class))
                .findings())
        .singleElement()
        .matches(f -> f.kind() == Kind.EXCEPTION && f.line() != null);
  }
}
