package lockmark.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.StressScenario;
import lockmark.protocol.result.Kind;
import org.junit.jupiter.api.Test;

class ResultReaderTest {
  private static final Program PROGRAM = new Program(Map.of(), "", Map.of("pop", "take"));
  private static final Outcome EMPTY = Outcome.threw("java.util.NoSuchElementException");
  private static final StressScenario POPS =
      new StressScenario(
          List.of(),
          List.of(Call.of("push", 1)),
          List.of(List.of(Call.of("pop")), List.of(Call.of("pop"))),
          List.of(Call.of("pop")));

  public static class Pile {
    private final Deque<Integer> items = new ArrayDeque<>();

    public void push(int item) {
      items.push(item);
    }

    public Integer pop() {
      return items.poll();
    }
  }

  private static Orders pops() {
    return new Orders(new Specification(Pile.class), List.of(), POPS, EMPTY);
  }

  private static ResultReader.Verdict popped(Outcome first, Outcome second, Outcome last) {
    return new ObjectJudge(
            pops(), POPS, PROGRAM, r -> List.of(List.of(first), List.of(second), List.of(last)))
        .judge(new SampleResult(0, 0, 0));
  }

  private static ResultReader.Verdict met(int permits, long meetings) {
    var scenario =
        new StressScenario(
            List.of(), List.of(), List.of(Specimens.LOCK_ROUND, Specimens.LOCK_ROUND), List.of());
    var orders =
        new Orders(
            new Specification(Specimens.Permits.class), List.of(permits), scenario, Outcome.NULL);
    return new ExclusionReader(orders, scenario, PROGRAM).judge(new SampleResult(0, meetings, 0));
  }

  @Test
  void eitherThreadMayGetTheItem() {
    assertThat(popped(Outcome.returned(1), EMPTY, EMPTY).finding()).isNull();
    assertThat(popped(EMPTY, Outcome.returned(1), EMPTY).finding()).isNull();
  }

  @Test
  void anItemTakenTwiceIsToldInTheStudentsWords() {
    ResultReader.Verdict verdict = popped(Outcome.returned(1), Outcome.returned(1), EMPTY);
    assertThat(verdict.finding().kind()).isEqualTo(Kind.NOT_LINEARIZABLE);
    assertThat(verdict.outcome())
        .isEqualTo(
            "thread 0: take() -> 1; thread 1: take() -> 1; afterwards: take() throws NoSuchElementException");
  }

  @Test
  void closingCallsComeLast() {
    assertThat(popped(EMPTY, EMPTY, Outcome.returned(1)).finding()).isNotNull();
  }

  @Test
  void knowsWhatTheSpecificationCanGive() {
    assertThat(pops().canGive(Outcome.NULL)).isTrue();
    assertThat(pops().canGive(Outcome.threw("java.lang.NullPointerException"))).isFalse();
  }

  @Test
  void theGuardsSayWhoMayMeet() {
    long both = ExclusionReader.meeting(0, 0);
    assertThat(met(1, 0).finding()).isNull();
    assertThat(met(2, both).finding()).isNull();
    assertThat(met(1, both).finding().kind()).isEqualTo(Kind.MUTUAL_EXCLUSION);
  }

  @Test
  void nobodyMayLeaveABarrierEarly() {
    assertThat(new BarrierReader().judge(new SampleResult(0, 0, 0)).finding()).isNull();
    assertThat(new BarrierReader().judge(new SampleResult(0, 1, 0)).finding().message())
        .contains("thread 1 left a round before thread 0");
  }
}
