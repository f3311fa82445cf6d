package lockmark.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.benchmark.lincheck.LincheckRun;
import lockmark.harness.context.Context;
import lockmark.pipeline.Materials;
import org.jetbrains.lincheck.LincheckAssertionError;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Lincheck as a second opinion on samples whose verdicts the catalog's tests hold Lockmark to. It
 * makes its own scenarios and shares only the adapter with us.
 */
class LincheckTest {

  @ParameterizedTest
  @ValueSource(strings = {"cas-counter", "treiber-stack", "ms-queue", "lazy-list", "ticket-lock"})
  void bothPassTheReference(String id) throws Exception {
    Assignment assignment = Catalog.installed().find(id);
    assertThatCode(() -> lincheck(assignment, assignment.reference())).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "cas-counter, get-then-set, not-linearizable",
    "treiber-stack, pop-without-cas, not-linearizable",
    "ms-queue, deq-without-cas, not-linearizable",
    "coarse-list, check-then-add, not-linearizable",
    "peterson-lock, swapped-writes, mutual-exclusion"
  })
  void bothFailTheWrongSample(String id, String sample, String kind) throws Exception {
    Assignment assignment = Catalog.installed().find(id);
    Path file = assignment.folder().resolve("wrong/" + sample + ".java");
    assertThat(file).content().startsWith("// expect: " + kind + "\n");
    assertThatThrownBy(() -> lincheck(assignment, file))
        .isInstanceOf(LincheckAssertionError.class)
        .hasMessageContaining("Invalid execution results");
  }

  private static void lincheck(Assignment assignment, Path solution) throws Exception {
    Context context = BenchmarkJobs.study(assignment, new Materials(assignment), solution);
    new LincheckRun(context.job(), context.empty()).search(10, 100, false);
  }
}
