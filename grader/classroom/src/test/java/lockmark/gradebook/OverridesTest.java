package lockmark.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverridesTest {
  private static final List<Student> CLASS =
      List.of(
          Student.of("ann", new Person("1001", "al", "lee@a.edu", "Ann Lee")),
          Student.of("bob", new Person("1002", null, "lee@b.edu", "Bob Lee")),
          Student.of("kim-47", new Person("47", null, "kim@a.edu", "Cy Kim")));

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"KIM-47", "47", "Kim@a.edu", "kim", "Cy Kim"})
  void aStudentIsFoundByWhateverNamesThemAlone(String name) throws IOException {
    assertThat(read(Overrides.TEMPLATE + name + ",5,")).containsOnlyKeys("kim-47");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,250.25", "1.250,25", "1\u00a0250,25"})
  void thousandsMayBeSeparatedWhereThatIsClear(String score) throws IOException {
    assertThat(read("student;score\nann;" + score))
        .containsEntry("ann", new Adjustment(1250.25, ""));
  }

  @Test
  void aRowForNobodyIsPointedOut() throws IOException {
    assertThat(read(Overrides.TEMPLATE + "bobb,5,")).isEmpty();
    assertThat(warnings).singleElement().asString().contains("line 2", "did you mean 'bob'?");
  }

  @Test
  void aNewcomerWhoTakesAKeyDoesNotTakeItsOverride() {
    Keys keys = new Keys();
    List<Student> twins =
        List.of(
            new Student(keys.claim("Ada"), "Ada", null),
            new Student(keys.claim("ada"), "ada", null));
    var overrides =
        new Overrides(
            "o.csv", List.of(new Overrides.Row(2, "ada", new Adjustment(5, ""))), List.of());
    assertThat(overrides.byKey(twins, warnings::add)).containsOnlyKeys(twins.get(1).key());
  }

  @Test
  void theTemplateIsEmpty() throws IOException {
    assertThat(read(Overrides.TEMPLATE)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student;score;comment\nann;7.5E+00;fine, really",
        "student;score;comment\nann;７．５;fine, really",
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
        "1001,2,",
        "lee,2,",
        "bob,\"1,000\","
      })
  void refusesWhatIsUnclear(String row) {
    assertThatThrownBy(() -> read(Overrides.TEMPLATE + "ann,1,\n" + row))
        .isInstanceOf(SheetException.class)
        .hasMessageContaining("o.csv, line 3");
  }

  private Map<String, Adjustment> read(String text) throws IOException {
    return Overrides.read(Files.writeString(dir.resolve("o.csv"), text))
        .byKey(CLASS, warnings::add);
  }
}
