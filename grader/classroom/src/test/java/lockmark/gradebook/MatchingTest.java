package lockmark.gradebook;

import static lockmark.gradebook.RosterTest.people;
import static lockmark.gradebook.RosterTest.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A roster imported into a course that has students already. */
class MatchingTest {
  private static final String HEADER = "name,id,login,email\n";
  private static final List<Person> KNOWN =
      people(HEADER + "Ann Lee,1,al,lee@a.edu\nBo Lee,2,bl,lee@b.edu\n");

  private static Matches<Person> match(String rows) {
    return read(HEADER + rows.replace('/', '\n')).match(KNOWN, Function.identity());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "B,,,lee@b.edu/A,,,LEE@A.EDU|Bo Lee/Ann Lee",
        "Ann Kim,001,ak,kim@a.edu|Ann Lee",
        "Ann Lee,,AL,new@a.edu|Ann Lee",
        "Ann Lee,77,al,|Ann Lee",
        "Ann Lee,,lee@a.edu,|Ann Lee",
        "Ann Lee,1,bl,lee@b.edu/Bo Lee,2,al,lee@a.edu|Ann Lee/Bo Lee",
        "Lee Bo,,,|Bo Lee"
      })
  void findsByIdThenLoginThenWholeAddress(String rows, String names) {
    assertThat(match(rows).found().values())
        .extracting(Person::name)
        .containsExactly(names.split("/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Cy Lee,,,lee@c.edu", "Cy Lee,,lee,", "Ann Lee,3,,", "Ann Lee,,,lee@c.edu"})
  void aLateEnrollerReplacesNobody(String row) {
    Matches<Person> matches = match(row);
    assertThat(matches.added()).hasSize(1);
    assertThat(matches.notListed()).isEqualTo(KNOWN);
  }

  @Test
  void anAddressMayPassToANewStudentOnceItsOwnerHasAnother() {
    Matches<Person> matches = match("Ann Lee,1,,ann@a.edu/Cy Lee,3,,lee@a.edu");
    assertThat(matches.found().values()).containsExactly(KNOWN.get(0));
    assertThat(matches.added()).extracting(Roster.Row::line).containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ann Lee,1,,lee@b.edu|line 2 [Ann Lee (lee@b.edu)] fits Ann Lee (al) and Bo Lee (bl)",
        "Ann Lee,1,,/A. Lee,,,lee@a.edu|line 2 [Ann Lee (1)] and line 3 [A. Lee (lee@a.edu)] fit",
        "X,5,,lee@a.edu/Y,6,,lee@a.edu|line 2 [X (lee@a.edu)] and line 3 [Y (lee@a.edu)] fit",
        "Cy Kim,3,al,|line 2 [Cy Kim (al)] fits Ann Lee (al), and yet has another id"
      })
  void anAmbiguousMatchIsRefusedWithItsRows(String rows, String message) {
    assertThatThrownBy(() -> match(rows))
        .isInstanceOf(SheetException.class)
        .hasMessageStartingWith("r.csv: " + message);
  }

  @Test
  void aCanvasExportFindsThoseWhomTheRegistrarListed() {
    List<Person> known = people("name,student id\nAnn,100\nBo,200\n");
    Roster canvas = read("Student,ID,SIS User ID\nAnn,200,100\nBo,7,200\n");
    assertThat(canvas.match(known, Function.identity()).found().values())
        .containsExactlyElementsOf(known);
  }
}
