package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lockmark.protocol.result.Finding;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LabelledSamplesTest {
  private static final Path SAMPLES = Run.HOME.resolve("grader/cli/src/test/resources/samples");

  static Stream<Arguments> labels() throws IOException {
    return labelsIn("labels.tsv");
  }

  static Stream<Arguments> labelsForJdk25() throws IOException {
    return labelsIn("labels-jdk25.tsv");
  }

  private static Stream<Arguments> labelsIn(String file) throws IOException {
    return Files.readAllLines(SAMPLES.resolve(file)).stream()
        .map(line -> line.split("\t", -1))
        .map(row -> Arguments.of(row[0], row[1], row[2]));
  }

  @EnabledForJreRange(minVersion = 25)
  @ParameterizedTest(name = "{0}")
  @MethodSource("labelsForJdk25")
  void getsItsLabelOnJdk25(String folder, String verdict, String kinds) throws IOException {
    getsItsLabel(folder, verdict, kinds);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("labels")
  void getsItsLabel(String folder, String verdict, String kinds) throws IOException {
    Report report = Run.check(folder.substring(0, folder.indexOf('/')), SAMPLES.resolve(folder));
    assertThat(report.verdict()).as("%s", report).hasToString(verdict);
    if (report.verdict() == Verdict.FAIL) {
      assertThat(
              report.findings().stream()
                  .filter(Finding::fails)
                  .map(finding -> finding.kind().toString()))
          .containsAnyOf(kinds.split(",", -1));
    }
  }
}
