package lockmark.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsReaderTest {
  @TempDir Path folder;

  private Assignment load(String yaml) throws IOException {
    Files.writeString(folder.resolve("assignment.yaml"), yaml);
    return Catalog.installed().find(folder.toString());
  }

  @Test
  void partsShareTheKeysBesideThem() throws IOException {
    Assignment whole =
        load(
            """
            caps: {deadlock: 50, exception: 40}
            parts:
              tas-lock: {points: 33.33, caps: {exception: ~}}
              stack: {extends: treiber-stack}
            """);
    Rubric lock = whole.parts().get(0).rubric();
    assertThat(lock.caps()).containsEntry(Kind.DEADLOCK, 50.0).doesNotContainKey(Kind.EXCEPTION);
    assertThat(lock.pointsFor(Stage.EXPLORE)).isEqualTo(23.33);
    assertThat(whole.parts().get(1).rubric().caps()).containsEntry(Kind.EXCEPTION, 40.0);
    assertThat(Math.round(100 * whole.maxScore())).isEqualTo(13333);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {parts: {}}                                    |                     | at least one part
      {parts: {one: {points: 5}}}                    |                     | parts.one: a part needs extends or family
      {parts: {tas-lock: {clas: A}}}                 |                     | did you mean 'class'?
      {parts: {tas-lock: {points: -1}}}              |                     | a number of 0 or more
      {parts: {../up: {extends: tas-lock}}}          |                     | a name of letters
      {parts: {tas-lock: {parts: {}}}}               |                     | cannot have parts of its own
      {parts: {tas-lock: {}, TAS-lock: {}}}          |                     | only in letter case
      {class: A, parts: {tas-lock: {}}}              |                     | class: beside parts, this key belongs in one
      {parts: {tas-lock: {}}}                        | hidden              | belong under parts/NAME
      {parts: {tas-lock: {}}}                        | parts/taslock/tests | did you mean 'tas-lock'?
      """)
  void namesAMistake(String yaml, String stray, String message) throws IOException {
    if (stray != null) {
      Files.createDirectories(folder.resolve(stray));
    }
    assertThatThrownBy(() -> load(yaml))
        .isInstanceOf(AssignmentException.class)
        .hasMessageContaining(message);
  }
}
