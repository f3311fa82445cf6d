package lockmark.explorer.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Plan;
import org.junit.jupiter.api.Test;

class ExclusionJudgeTest {
  private static final Call LOCK = Call.of("lock");

  /** A lock. */
  public static final class Room {
    private boolean held;

    public boolean canLock() {
      return !held;
    }

    public void lock() {
      held = true;
    }

    public void unlock() {
      held = false;
    }
  }

  @Test
  void threadIsInsideUntilItBeginsToRelease() {
    List<Operation> operations =
        List.of(
            new Operation("lock", List.of(), Operation.Value.NOTHING, "unlock"),
            new Operation("unlock", List.of(), Operation.Value.NOTHING, null));
    var plan =
        new Plan(
            Model.EXCLUSION,
            List.of(),
            operations,
            null,
            List.of(),
            null,
            List.of(),
            List.of(),
            null,
            false,
            false);
    var judge = new ExclusionJudge(plan, new Specification(Room.class), List.of());
    int both = judge.begin(judge.begin(judge.start(), 0, LOCK), 1, LOCK);
    assertThat(judge.mayAllWait(both)).isFalse();
    int inside = judge.end(both, 0, Outcome.NOTHING);
    assertThat(judge.mayAllWait(inside)).isTrue();
    assertThat(judge.end(inside, 1, Outcome.NOTHING)).isEqualTo(Judge.REJECTED);
    assertThat(judge.end(judge.begin(inside, 0, Call.of("unlock")), 1, Outcome.NOTHING))
        .isNotEqualTo(Judge.REJECTED);
  }
}
