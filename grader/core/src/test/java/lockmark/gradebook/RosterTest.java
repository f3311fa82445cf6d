package lockmark.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,id\nJane Doe,7\n",
        "name,id\nJane Doe,7.0\n---\n",
        "\ufeffNAME;ID\r\nJane Doe;7\r\n",
        "Name\tStudent ID\rJane Doe\t7",
        "Students\nSpring, 2026\n\n,\n Name , ID \n\n Jane Doe , 7 \n,\n",
        "sep=;\nname;id\n\"Jane Doe\";=\"7\"\n",
        "Last name,First name,ID number\nDoe,Jane,7\n",
        "Name;Vorname;Matrikelnummer\nDoe;Jane;7\n",
        "Student,ID,Section\n    Points Possible,,\nJane Doe,7,A\nJane Doe,7,B\n"
      })
  void forms(String text) {
    assertThat(read(text)).containsExactly(new Student("7", "Jane Doe", "7"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16,José Müller",
    "UTF-16LE,José Müller",
    "windows-1252,José Müller",
    "x-MacRoman,José Müller",
    "windows-1250,Łukasz Wałęsa",
    "windows-1251,Иван Петров",
    "GBK,王小明"
  })
  void encodings(String charset, String name) {
    assertThat(
            Roster.read("r.csv", ("name,id\n" + name + ",7\n").getBytes(Charset.forName(charset))))
        .extracting(Student::name)
        .containsExactly(name);
  }

  @Test
  void aStrayByteSpoilsNoOtherName() {
    byte[] bytes = "name\nZoë Müller\nAnn?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0x92;
    assertThat(Roster.read("r.csv", bytes).get(0).name()).isEqualTo("Zoë Müller");
  }

  @Test
  void aLoneColumnKeepsItsCommas() {
    assertThat(read("name\nDoe, Jane\n\"Lee, Ann\"\n"))
        .extracting(Student::name)
        .containsExactly("Doe, Jane", "Lee, Ann");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Jane,7|line 1: there is no header",
        "name,id/a,1//Doe, Jane,7|line 4: there are more cells",
        "name,id/a,1/\"b,2/c,3|line 3: a quotation mark",
        "name,id/a,1/b,1|line 3: '1' stands for both",
        "name,Name/a,b|line 1: two columns",
        "name,id/a,1.2E+11|line 2: the id",
        "name,id|line 1: no student"
      })
  void namesTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(SheetException.class)
        .hasMessageStartingWith("r.csv, " + message);
  }

  @Test
  void matchesByIdLoginAndName() {
    List<Student> roster =
        read("name,id,login\nA B,007,\nC D,,cd\nJosé M Ruiz,,\nAnn Lee,,ann-lee\nBo Lee,,lee\n");
    List<Student> handedIn =
        List.of(
            new Student("x", "x", "7"),
            new Student("CD", "CD", null),
            new Student("r", "ruizjosem", "9"),
            new Student("lab-ann-lee", "lab-ann-lee", null));
    assertThat(Roster.missing(roster, handedIn))
        .extracting(Student::name)
        .containsExactly("Bo Lee");
  }

  @Test
  void namesakesAreNotGuessedAt() {
    List<Student> roster = read("name\nJane Doe\nJane Doe\n");
    Student one = new Student("a", "Jane Doe", "Participant 1");
    assertThat(Roster.missing(roster, List.of(one))).hasSize(2).doesNotHaveDuplicates();
    assertThat(Roster.missing(roster, List.of(one, new Student("b", "Jane Doe", "Participant 2"))))
        .isEmpty();
  }

  @Test
  void aMissingStudentTakesNobodysKey() {
    List<Student> handedIn =
        List.of(new Student("a", "A", "1"), new Student("JD", "Jane Doe", "3"));
    assertThat(Roster.missing(read("name,id,login\nA,1,a\nJane Doe,2,jd\n"), handedIn))
        .singleElement()
        .satisfies(student -> assertThat(student.key()).startsWith("jd-"));
  }

  private static List<Student> read(String text) {
    return Roster.read("r.csv", text.getBytes(UTF_8));
  }
}
