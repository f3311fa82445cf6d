package lockmark.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import lockmark.api.Subject;
import lockmark.protocol.plan.Call;
import org.junit.jupiter.api.Test;

class SpecificationTest {
  /** A buffer, whose take also tells who called. */
  public static final class Box {
    private final Deque<Integer> items = new ArrayDeque<>();
    private final int capacity;

    public Box(int capacity) {
      this.capacity = capacity;
    }

    public boolean canPut() {
      return items.size() < capacity;
    }

    public void put(int item) {
      items.add(item);
    }

    public int take(int thread) {
      return 100 * thread + items.remove();
    }
  }

  private final Specification specification = new Specification(Box.class);
  private final int empty = specification.start(List.of(1));
  private final int full = specification.apply(empty, 0, Call.of("put", 7)).next();

  @Test
  void aFalseGuardBlocks() {
    assertThat(specification.apply(full, 0, Call.of("put", 8))).isNull();
  }

  @Test
  void equalContentsAreOneStateAndTheThreadIsPassed() {
    assertThat(specification.apply(full, 2, Call.of("take")))
        .isEqualTo(new Specification.Transition(Outcome.returned(207), empty));
  }

  @Test
  void anExceptionIsAnOutcome() {
    assertThat(specification.apply(empty, 0, Call.of("take")).outcome())
        .hasToString("throws NoSuchElementException");
  }

  @Test
  void onlyDeliberateAnswersCanMeanEmpty() {
    assertThat(List.of(Outcome.NULL, Outcome.returned(-1), Outcome.threw("java.lang.Exception")))
        .allMatch(Outcome::canMeanEmpty);
    assertThat(
            List.of(
                Outcome.returned(1),
                Outcome.returned(Subject.FOREIGN),
                Outcome.threw("java.lang.NullPointerException")))
        .noneMatch(Outcome::canMeanEmpty);
  }
}
