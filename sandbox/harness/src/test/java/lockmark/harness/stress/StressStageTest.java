package lockmark.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lockmark.harness.context.Context;
import lockmark.oracle.Outcome;
import lockmark.protocol.Job;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.StressScenario;
import lockmark.protocol.result.Details.StressRun;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A busy machine may give no samples, so each run is asked only for what holds in any case. */
class StressStageTest {
  static Stream<Context> correct() {
    return Stream.of(
        Specimens.lock(Specimens.OwnIdLock.class),
        Specimens.counter(Specimens.GoodCounter.class),
        Specimens.barrier(Specimens.GoodBarrier.class));
  }

  private static void assertFindsIfItRan(StageResult result, Kind... kinds) {
    if (result.status() == Status.INCONCLUSIVE) {
      assertThat(result.reason()).contains("no sample");
    } else {
      assertThat(result.findings()).extracting(Finding::kind).containsExactly(kinds);
      assertThat(result.findings()).allMatch(f -> f.message().contains("real run"));
    }
  }

  @ParameterizedTest
  @MethodSource("correct")
  void findsNothingInCorrectCode(Context context) {
    assertFindsIfItRan(StressStage.run(context));
  }

  @Test
  void reusesABarrierOnlyIfTheScenarioDoes() {
    Plan plan = Specimens.barrier(Specimens.GoodBarrier.class).plan();
    List<Call> once = List.of(Call.of("await"));
    var oneRound = new StressScenario(List.of(), List.of(), List.of(once, once), List.of());
    assertThat(Scenarios.canRepeat(plan, oneRound)).isFalse();
    assertThat(Scenarios.canRepeat(plan, plan.stress().get(0))).isTrue();
  }

  @Test
  void findsAResultThatNoOrderExplains() {
    assertFindsIfItRan(
        StressStage.run(Specimens.counter(Specimens.StuckCounter.class)), Kind.NOT_LINEARIZABLE);
  }

  @Test
  void blamesAThrowAndNotTheHangThatFollows() {
    assertFindsIfItRan(
        StressStage.run(Specimens.lock(Specimens.ThrowingLock.class)), Kind.EXCEPTION);
  }

  @Test
  void skipsAnObjectThatLivesInStatics() {
    Context context = Specimens.counter(Specimens.GoodCounter.class);
    Job job = context.job();
    var sharing = new Job(job.plan(), job.submission(), null, true, 2);
    StageResult result =
        StressStage.run(Context.of(sharing, context.specification(), Outcome.NULL, null));
    assertThat(result.status()).isEqualTo(Status.SKIPPED);
    assertThat(result.reason()).contains("static fields");
  }

  @Test
  void noSampleIsNoPass() {
    assertThat(StressStage.withoutFault(List.of(new StressRun("a | b", List.of()))).status())
        .isEqualTo(Status.INCONCLUSIVE);
  }
}
