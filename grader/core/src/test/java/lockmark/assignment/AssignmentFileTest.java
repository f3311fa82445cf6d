package lockmark.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentFileTest {
  @TempDir Path folder;

  private Assignment read(String more) throws IOException {
    Files.writeString(folder.resolve("assignment.yaml"), "family: set\nmayUse: monitors\n" + more);
    return Catalog.installed().find(folder.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      pionts: {static: 1}                # assignment.yaml:3: pionts: unknown key; did you mean 'points'?
      severity: {data-rase: warning}     # :3: severity.data-rase: unknown key; did you mean 'data-race'?
      severity: {slow: eror}             # unknown value 'eror'; did you mean 'error'?
      sequences: {calls: ad(1)}          # sequences.calls: unknown operation 'ad'; did you mean 'add'?
      sequences: {calls: add}            # add takes 1 argument(s), not 0
      mayUse: atomics                    # :3: mayUse: this key is given twice
      points: {static: -1}               # expected a number of 0 or more
      formatVersion: 2                   # needs a newer Lockmark
      points: [                          # not valid YAML
      """)
  void aMistakeIsNamedWithItsPlace(String line, String message) {
    assertThatThrownBy(() -> read(line))
        .isInstanceOf(AssignmentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void rangesAndChoicesExpandAndAbsentOperationsDropOut() throws IOException {
    Plan plan = read("sequences: {calls: add(2..1|7) remove(1)}").plan(Set.of("remove"), true);
    assertThat(plan.sequences().alphabet())
        .containsExactly(Call.of("add", 2), Call.of("add", 1), Call.of("add", 7));
  }
}
