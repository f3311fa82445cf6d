package lockmark.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import lockmark.download.Submitted.Attempt;
import lockmark.launcher.Isolation;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountedTest {
  /** The attempts come newest first: a score, pdf or error, with L if it is late. */
  @ParameterizedTest
  @CsvSource({
    "20 100, 0",
    "pdf 100, 1",
    "pdfL 100, 1",
    "pdf pdf, 0",
    "20L 100, 1",
    "100L 100, 1",
    "100L 20, 0",
    "20L 90L 10 100, 0",
    "20L pdf 50, 2",
    "20L pdf, 0",
    "errorL 50, 0",
    "50L error, 1"
  })
  void theAttemptThatCounts(String history, int expected) {
    String[] words = history.split(" ", -1);
    List<Attempt> attempts =
        Arrays.stream(words).map(word -> new Attempt(word.endsWith("L"), List::of)).toList();
    assertThat(Counted.among(attempts, i -> graded(words[i].replace("L", ""))).attempt())
        .isEqualTo(expected);
  }

  private static Graded graded(String word) {
    Status status = word.equals("error") ? Status.INCONCLUSIVE : Status.PASSED;
    double points = word.matches("\\d+") ? Double.parseDouble(word) : 0;
    return new Graded(
        Report.of(
            "a",
            Isolation.PROCESS,
            null,
            List.of(new Report.StageReport(Stage.EXPLORE, status, 0, null, points, 100, null)),
            word.equals("pdf")
                ? List.of(Finding.of(Kind.INVALID_SUBMISSION, Stage.INTAKE, "a PDF"))
                : List.of(),
            null,
            null),
        List.of());
  }
}
