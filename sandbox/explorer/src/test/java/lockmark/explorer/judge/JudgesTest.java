package lockmark.explorer.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import lockmark.machine.code.Unmodelled;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Call;
import org.junit.jupiter.api.Test;

class JudgesTest {
  private static final Call TAKE = Call.of("take");
  private static final Outcome DONE = Outcome.NOTHING;

  /** A queue whose {@code take} blocks. */
  public static final class Fifo {
    private final Deque<Integer> items = new ArrayDeque<>();

    public void put(int item) {
      items.add(item);
    }

    public boolean canTake() {
      return !items.isEmpty();
    }

    public int take() {
      return items.remove();
    }
  }

  private final Judge queue =
      new LinearizabilityJudge(new Specification(Fifo.class), List.of(), Outcome.NULL);

  @Test
  void overlappingCallsTakeEffectInEitherOrder() {
    int state = queue.begin(queue.begin(queue.start(), 0, Call.of("put", 1)), 1, Call.of("put", 2));
    state = queue.begin(queue.end(queue.end(state, 0, DONE), 1, DONE), 0, TAKE);
    assertThat(queue.allowed(state, 0)).containsExactly(Outcome.returned(1), Outcome.returned(2));
    state = queue.begin(queue.end(state, 0, Outcome.returned(2)), 0, TAKE);
    assertThat(queue.allowed(state, 0)).containsExactly(Outcome.returned(1));
  }

  @Test
  void callsThatDoNotOverlapKeepTheirOrder() {
    int state = queue.end(queue.begin(queue.start(), 0, Call.of("put", 1)), 0, DONE);
    state = queue.begin(queue.end(queue.begin(state, 1, Call.of("put", 2)), 1, DONE), 0, TAKE);
    assertThat(queue.end(state, 0, Outcome.returned(2))).isEqualTo(Judge.REJECTED);
  }

  @Test
  void tooManyOverlappingCallsAreNotTheSubmissionsFault() {
    assertThatThrownBy(
            () ->
                IntStream.range(0, 9)
                    .reduce(
                        queue.start(),
                        (state, thread) -> queue.begin(state, thread, Call.of("put", thread))))
        .isInstanceOf(Unmodelled.class);
  }

  @Test
  void takeMayWaitOnlyWhileTheQueueIsEmpty() {
    int state = queue.begin(queue.start(), 0, TAKE);
    assertThat(queue.mayAllWait(state)).isTrue();
    assertThat(queue.mayAllWait(queue.end(queue.begin(state, 1, Call.of("put", 1)), 1, DONE)))
        .isFalse();
  }

  @Test
  void quiescentConsistencyReordersOnlyWithinABusyPeriod() {
    Judge judge = new QuiescenceJudge(new Specification(Fifo.class), List.of(), Outcome.NULL);
    int quiet = putOneThenTwo(judge, judge.start());
    assertThat(judge.end(judge.begin(quiet, 0, TAKE), 0, Outcome.returned(2)))
        .isEqualTo(Judge.REJECTED);

    int busy =
        judge.end(putOneThenTwo(judge, judge.begin(judge.start(), 1, Call.of("put", 3))), 1, DONE);
    assertThat(judge.end(judge.begin(busy, 0, TAKE), 0, Outcome.returned(2)))
        .isNotEqualTo(Judge.REJECTED);
    assertThat(judge.end(judge.begin(busy, 0, TAKE), 0, Outcome.returned(4)))
        .isEqualTo(Judge.REJECTED);
  }

  private static int putOneThenTwo(Judge judge, int state) {
    int one = judge.end(judge.begin(state, 0, Call.of("put", 1)), 0, DONE);
    return judge.end(judge.begin(one, 0, Call.of("put", 2)), 0, DONE);
  }

  @Test
  void nobodyLeavesBarrierBeforeAllHaveArrivedInThatRound() {
    Judge barrier = new BarrierJudge(2);
    Call await = Call.of("await");
    int one = barrier.begin(barrier.start(), 0, await);
    assertThat(barrier.mayAllWait(one)).isTrue();
    assertThat(barrier.end(one, 0, DONE)).isEqualTo(Judge.REJECTED);
    int lapped = barrier.begin(barrier.end(barrier.begin(one, 1, await), 0, DONE), 0, await);
    assertThat(barrier.mayAllWait(lapped)).isFalse();
    assertThat(barrier.end(lapped, 0, DONE)).isEqualTo(Judge.REJECTED);
    assertThat(barrier.end(lapped, 1, DONE)).isNotEqualTo(Judge.REJECTED);
  }
}
