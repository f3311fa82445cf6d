package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The stress and timed scenarios of each family, which {@link CatalogTest} leaves out. */
class RealCoresTest {
  static Collection<String> oneOfEachFamily() throws IOException {
    Map<String, String> chosen = new TreeMap<>();
    for (String id : Catalog.installed().ids()) {
      Files.readAllLines(Catalog.installed().find(id).folder().resolve("assignment.yaml")).stream()
          .filter(line -> line.startsWith("family:"))
          .forEach(family -> chosen.putIfAbsent(family, id));
    }
    return chosen.values();
  }

  @ParameterizedTest
  @MethodSource("oneOfEachFamily")
  void theReferenceGetsThroughBoth(String id) {
    Assignment assignment = Catalog.installed().find(id);
    Report report =
        new Grader(assignment)
            .grade(assignment.reference(), Options.of(false, null).withCores(2), stage -> {})
            .report();

    assertThat(report.verdict()).as("%s", report.findings()).isEqualTo(Verdict.PASS);
    for (Stage name : List.of(Stage.STRESS, Stage.CONTENTION)) {
      Report.StageReport stage = report.stage(name);
      if (stage.status() == Status.SKIPPED) {
        assertThat(stage.reason()).as("%s", name).doesNotContain("core", "reference");
      } else if (stage.details() == null) {
        assertThat(stage.reason()).as("%s", name).contains("busy");
      }
    }
  }
}
