package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogTest {
  static List<String> ids() {
    return Catalog.installed().ids();
  }

  static Stream<Path> samples() throws IOException {
    try (Stream<Path> files = Files.walk(Run.HOME.resolve("assignments"))) {
      return files
          .filter(
              file -> file.getParent().endsWith("wrong") || file.getParent().endsWith("correct"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleGetsTheVerdictThatItDeclares(Path sample) throws IOException {
    Report report = Run.check(sample.getParent().getParent(), sample);
    if (sample.getParent().endsWith("correct")) {
      assertThat(report.verdict()).as("%s", report).isEqualTo(Verdict.PASS);
    } else {
      assertThat(
              report.findings().stream()
                  .filter(Finding::fails)
                  .map(finding -> finding.kind().toString()))
          .containsAnyOf(
              Files.readAllLines(sample).get(0).replace("// expect: ", "").split(", ", -1));
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void theReferenceGetsFullMarksAndTheStarterFew(String id) throws IOException {
    Assignment assignment = Catalog.installed().find(id);
    Report reference = Run.check(id, assignment.reference());
    assertThat(reference.findings()).isEmpty();
    assertThat(reference.score()).isEqualTo(100);
    Report starter = Run.check(id, assignment.starter());
    assertThat(starter.stage(Stage.COMPILE).status()).isEqualTo(Status.PASSED);
    assertThat(starter.score()).isLessThanOrEqualTo(15);
  }
}
