package lockmark.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import lockmark.launcher.Isolation;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import org.junit.jupiter.api.Test;

class PlatformsTest {
  private static final Finding HOSTILE =
      Finding.of(Kind.EXCEPTION, Stage.EXPLORE, "a\n::add-mask::b\n```\n<img> ##[error]");

  private static Graded graded(Status status, List<Finding> findings, double cap) {
    var stages =
        List.of(
            new Report.StageReport(Stage.FUNCTIONAL, Status.PASSED, 0, null, 20.5, 20.5, null),
            new Report.StageReport(Stage.EXPLORE, status, 0, null, 10.5, 79.5, null));
    Report report =
        Report.of(
            "hw",
            Isolation.PROCESS,
            new Report.Binding("A", "A()", Map.of(), List.of()),
            stages,
            findings,
            Map.entry(Kind.EXCEPTION, cap),
            null);
    var hidden = new Report.ExtraReport("secret", true, Status.PASSED, null, 5, 5, List.of());
    return new Graded(report.plus(hidden), List.of());
  }

  private static double sum(String json, String field) throws IOException {
    return new ObjectMapper()
        .readTree(json).get("tests").findValues(field).stream()
            .mapToDouble(JsonNode::asDouble)
            .sum();
  }

  @Test
  void cappedPointsAddUpAndOnlyGradescopeCountsHiddenOnes() throws IOException {
    Graded graded = graded(Status.FAILED, List.of(HOSTILE), 12.5);
    assertThat(sum(Gradescope.of(graded), "score")).isEqualTo(17.5);
    assertThat(sum(PrairieLearn.of(graded), "points")).isEqualTo(12.5);
    assertThat(sum(Classroom50.of(graded, Map.of(), Instant.EPOCH), "score")).isEqualTo(13);
    assertThat(Autolab.of(graded)).contains("12.5");
    assertThat(PrairieLearn.of(graded) + GitHub.summary(graded)).doesNotContain("secret");
  }

  @Test
  void noGradeIsNeverAScore() {
    Graded graded = graded(Status.INCONCLUSIVE, List.of(), 0);
    assertThat(
            List.of(
                Gradescope.of(graded),
                PrairieLearn.of(graded),
                Classroom50.of(graded, Map.of(), Instant.EPOCH)))
        .allSatisfy(text -> assertThat(text).contains("no grade").doesNotContain("score"));
    assertThat(Autolab.of(graded))
        .contains("no grade")
        .endsWith("\n{\"scores\": {\"Lockmark\": null}}\n");
  }

  @Test
  void aSubmissionsTextIsNeitherACommandNorMarkdown() {
    Graded graded = graded(Status.FAILED, List.of(HOSTILE), 10);
    assertThat(GitHub.annotations(graded, Repository.around(Path.of(".")))).hasLineCount(1);
    assertThat(GitHub.inert(HOSTILE.message().indent(2)).lines())
        .noneMatch(line -> line.strip().startsWith("::") || line.contains("##["));
    assertThat(GitHub.summary(graded).lines().filter(line -> line.matches(".*(```|<img>).*")))
        .hasSize(2)
        .allMatch(line -> line.startsWith("    "));
  }
}
