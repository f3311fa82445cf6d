package lockmark.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lockmark.assignment.Rubric;
import lockmark.launcher.Isolation;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;

class ScorecardTest {
  private final Scorecard card =
      new Scorecard(
          new Rubric(
              Map.of(
                  Stage.STATIC,
                  20.0,
                  Stage.FUNCTIONAL,
                  40.0,
                  Stage.STRESS,
                  30.0,
                  Stage.CONTENTION,
                  10.0),
              Map.of(Kind.MUTUAL_EXCLUSION, 15.0),
              Map.of(),
              Map.of()));

  private Report endingWith(Stage last, StageResult result) {
    for (Stage stage : Stage.values()) {
      if (card.isOpen()) {
        card.record(stage, stage == last ? result : StageResult.of(), 0);
      }
    }
    return card.report("a", Isolation.PROCESS, null, "");
  }

  @Test
  void stagesAfterAFailureEarnNothing() {
    assertThat(
            endingWith(Stage.STRESS, StageResult.of(Finding.of(Kind.DEADLOCK, Stage.STRESS, "m")))
                .score())
        .isEqualTo(60);
  }

  @Test
  void aGraveErrorCapsTheScore() {
    Report report =
        endingWith(
            Stage.STRESS, StageResult.of(Finding.of(Kind.MUTUAL_EXCLUSION, Stage.STRESS, "m")));
    assertThat(report.score()).isEqualTo(15);
    assertThat(report.cappedBy()).isEqualTo(Kind.MUTUAL_EXCLUSION);
  }

  @Test
  void slownessCostsPointsButPasses() {
    Report report =
        endingWith(Stage.CONTENTION, StageResult.of(Finding.of(Kind.SLOW, Stage.CONTENTION, "m")));
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.score()).isEqualTo(90);
  }

  @Test
  void anInconclusiveRealRunCostsNothing() {
    assertThat(endingWith(Stage.STRESS, StageResult.inconclusive("busy")).score()).isEqualTo(100);
  }

  @Test
  void ourOwnFailureGivesNoGradeAtAll() {
    Report report = endingWith(Stage.FUNCTIONAL, StageResult.inconclusive("broke"));
    assertThat(report.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(report.score()).isNull();
  }
}
