package lockmark.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverridesTest {
  @TempDir Path dir;

  @Test
  void theTemplateIsEmpty() throws IOException {
    assertThat(read(Overrides.TEMPLATE)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Student;Score;Comment\nann;7,5;fine, really\nbob;;\n",
        "student,score,comment\nAnn,7.5,\"fine, really\""
      })
  void readsScoreAndComment(String text) throws IOException {
    assertThat(read(text)).hasSize(1).containsEntry("ann", new Adjustment(7.5, "fine, really"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bob,7,5",
        "bob,7,5,why",
        "bob,NaN,",
        "bob,-1,",
        "bob,,why",
        ",7,",
        "ANN,2,",
        "bob,\"1,000\","
      })
  void refusesWhatIsUnclear(String row) {
    assertThatThrownBy(() -> read(Overrides.TEMPLATE + "ann,1,\n" + row))
        .isInstanceOf(SheetException.class)
        .hasMessageContaining("o.csv, line 3");
  }

  private Map<String, Adjustment> read(String text) throws IOException {
    return Overrides.read(Files.writeString(dir.resolve("o.csv"), text));
  }
}
