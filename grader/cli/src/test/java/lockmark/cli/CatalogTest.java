package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogTest {
  static List<String> ids() {
    return Catalog.installed().ids();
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
