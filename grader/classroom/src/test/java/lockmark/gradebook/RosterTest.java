package lockmark.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import lockmark.gradebook.Roster.Reason;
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
        "Öğrenci No;Adı;Soyadı\n7;Jane;Doe\n",
        "Student,ID,Section\n    Points Possible,,\nJane Doe,7,A\nJane Doe,7,B\n"
      })
  void forms(String text) {
    assertThat(people(text))
        .extracting(Person::name, Person::id)
        .containsExactly(tuple("Jane Doe", "7"));
  }

  @Test
  void givesEachValueWholeWithItsLine() {
    assertThat(
            read("Class\n\nname,id,login,email\nAnn,1,al@a.edu,Ann <Lee@a.edu>\n\nBo,,-,lee@b.edu\n")
                .students())
        .containsExactly(
            new Roster.Row(4, new Person("1", "al@a.edu", "Lee@a.edu", "Ann")),
            new Roster.Row(6, new Person(null, null, "lee@b.edu", "Bo")));
  }

  @Test
  void brightspace() {
    assertThat(
            people(
                """
                OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator
                #0012345,#jdoe,Doe,Jane,jd@uni.edu,#
                #,#blee,Lee,Bo,bl@uni.edu,#
                """))
        .containsExactly(
            new Person("0012345", "0012345", "jdoe", "jd@uni.edu", "Jane Doe"),
            new Person(null, null, "blee", "bl@uni.edu", "Bo Lee"));
  }

  @Test
  void canvasHasTwoIdsAndATestStudent() {
    Roster roster =
        read(
            """
            Student,ID,SIS User ID,SIS Login ID,Section,Lab (5)
            ,,,,,Manual Posting
                Points Possible,,,,,10.00
            "Doe, Jane",4711,900123,jdoe,A,
            "Student, Test",4800,,0123456789abcdef0123456789abcdef01234567,A,
            """);
    assertThat(roster.students())
        .containsExactly(
            new Roster.Row(4, new Person("4711", "900123", "jdoe", null, "Doe, Jane")));
    assertThat(roster.skipped()).extracting(Roster.Skipped::reason).containsExactly(Reason.STAFF);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total: 2 students",
        "Total,2",
        "Total,,",
        "Count,2",
        ",2 students",
        "2 rows selected.",
        "Number of students:,2",
        "Page 1 of 1",
        "End of report",
        "Generated on 2026-03-02 by registrar@uni.edu",
        "Printed by,J. Smith",
        "Exported Monday, 2 March, 2026, 09:00",
        "* Auditing students are marked",
        "Source: Office of the Registrar",
        "Spring term 2026",
        "Gesamt,2"
      })
  void aFooterIsNoStudent(String footer) {
    for (String header : List.of("name,id,email", "id,name,email")) {
      String rows =
          header.startsWith("id") ? "1001,Ann,a@x\n1002,Bo,b@x" : "Ann,1001,a@x\nBo,1002,b@x";
      Roster roster = read(header + "\n" + rows + "\n\n" + footer + "\n");
      assertThat(roster.students())
          .extracting(row -> row.person().name())
          .containsExactly("Ann", "Bo");
      assertThat(roster.skipped())
          .extracting(skipped -> skipped.row().line(), Roster.Skipped::reason)
          .containsExactly(tuple(5, Reason.FOOTER));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Jimmy Page,1003",
        "Page,1003",
        "Count Basie,",
        "Student 3,1003",
        "Student 3,",
        "Sum Li,",
        "María de los Ángeles de la Cruz,",
        ",1003"
      })
  void aStudentIsNoFooter(String row) {
    assertThat(people("name,id\nAnn,1001\nBo,1002\n" + row)).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Status|Enrolled|Dropped|DROPPED",
        "Status|No submission|Withdrawn (W)|DROPPED",
        "Enrollment Status|E|W|DROPPED",
        "Registration Status|**Web Registered**|Drop/Delete|DROPPED",
        "Status|Drop pending|Un-enrolled|DROPPED",
        "Status|angemeldet|abgemeldet|DROPPED",
        "Availability|Yes|No|DROPPED",
        "Dropped?|no|yes|DROPPED",
        "Drop date|-|2026-02-01|DROPPED",
        "Role|Student|TA|STAFF",
        "Role|Learner|Teaching Assistant|STAFF",
        "Roles|\"Student, Tutor\"|Non-editing teacher|STAFF",
        "Type|StudentEnrollment|TeacherEnrollment|STAFF",
        "Rolle|Teilnehmer/in|Trainer/in|STAFF"
      })
  void thoseWhoLeftAndStaffAreNoStudents(String heading, String kept, String left, Reason reason) {
    Roster roster = read("name,id," + heading + "\nAnn,1," + kept + "\nBo,2," + left + "\nCy,3,\n");
    assertThat(roster.students())
        .extracting(row -> row.person().name())
        .containsExactly("Ann", "Cy");
    assertThat(roster.skipped())
        .containsExactly(
            new Roster.Skipped(new Roster.Row(3, new Person("2", null, null, "Bo")), reason));
  }

  @Test
  void oneWhoChangedSectionIsStillAStudent() {
    Roster roster = read("name,id,status\nAnn,1,Dropped\nAnn,1,Enrolled\n");
    assertThat(roster.students()).extracting(Roster.Row::line).containsExactly(3);
    assertThat(roster.skipped()).isEmpty();
  }

  @Test
  void twoWithIdsOfTheirOwnMayShareAnAddress() {
    assertThat(people("name,id,email\nAnn,1,none@x\nBo,2,none@x\n")).hasSize(2);
  }

  @Test
  void aLoneColumnKeepsItsCommas() {
    assertThat(people("name\nDoe, Jane\n\"Lee, Ann\"\n"))
        .extracting(Person::name)
        .containsExactly("Doe, Jane", "Lee, Ann");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Jane,7|line 1: there is no header",
        "name,id/a,1//Doe, Jane,7|line 4: there are more cells",
        "name,id/a,1/\"b,2/c,3|line 3: a quotation mark",
        "name,id/a,1/b,01|line 3: '1' stands for both b (01) and, on line 2, a (1)",
        "name,id,login/a,1,x/b,2,X|line 3: 'x' stands for both",
        "name,email/a,x@y/b,X@y|line 3: 'x@y' stands for both",
        "name/Jane Doe/Jane Doe|line 3: Jane Doe is also on line 2",
        "name,Name/a,b|line 1: two columns",
        "name,id/a,1.2E+11|line 2: the id",
        "name,id|line 1: no student"
      })
  void namesTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(SheetException.class)
        .hasMessageStartingWith("r.csv, " + message);
  }

  static Roster read(String text) {
    return RosterReader.read("r.csv", text.getBytes(UTF_8));
  }

  static List<Person> people(String text) {
    return read(text).students().stream().map(Roster.Row::person).toList();
  }
}
