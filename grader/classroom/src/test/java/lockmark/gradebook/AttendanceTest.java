package lockmark.gradebook;

import static lockmark.gradebook.RosterTest.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A roster beside a class's submissions. */
class AttendanceTest {
  private static List<Student> folders(String... names) {
    return Stream.of(names).map(name -> new Student(name, name, null)).toList();
  }

  @Test
  void aFolderGetsTheRostersNameAndId() {
    Roster roster =
        read(
            """
            name,id,login,email
            A B,007,,
            C D,2,cd,
            E F,3,,e@x.edu
            G H,4,,gh@x.edu
            José Ruiz,5,,
            Ann Lee,6,ann-lee,
            Bo Lee,8,lee,
            """);
    Attendance attendance =
        Attendance.of(roster, folders("7", "CD", "E@x.edu", "gh", "ruiz_jose", "lab-ann-lee"));
    assertThat(attendance.present().values())
        .extracting(Student::key, Student::name, Student::id)
        .containsExactly(
            tuple("7", "A B", "007"),
            tuple("CD", "C D", "2"),
            tuple("E@x.edu", "E F", "3"),
            tuple("gh", "G H", "4"),
            tuple("ruiz_jose", "José Ruiz", "5"),
            tuple("lab-ann-lee", "Ann Lee", "6"));
    assertThat(attendance.absent()).extracting(Student::key).containsExactly("lee");
    assertThat(attendance.notes()).isEmpty();
  }

  @Test
  void aFolderOnNoRosterIsPointedOut() {
    Roster roster = read("name,login,status\nAnn,al,\nBo,bl,dropped\n");
    assertThat(Attendance.of(roster, folders("al", "bl", "zed")).notes())
        .hasSize(2)
        .containsEntry("zed", "not on the roster")
        .containsEntry("bl", "not a student: line 3 [Bo (bl)] has left the course");
  }

  @Test
  void aSharedLocalPartIsNobodysInEitherOrder() {
    for (String rows : List.of("Ann,lee@a.edu\nBo,lee@b.edu", "Bo,lee@b.edu\nAnn,lee@a.edu")) {
      Attendance attendance = Attendance.of(read("name,email\n" + rows), folders("lee"));
      assertThat(attendance.present().values()).extracting(Student::id).containsOnlyNulls();
      assertThat(attendance.absent()).isEmpty();
      assertThat(attendance.unsure())
          .extracting(Student::key, Student::name)
          .containsExactlyInAnyOrder(tuple("lee@a.edu", "Ann"), tuple("lee@b.edu", "Bo"));
      assertThat(attendance.notes().get("lee")).contains("line 2", "line 3");
    }
  }

  @Test
  void twoFoldersForOneStudentAreNotChosenBetween() {
    Attendance attendance =
        Attendance.of(read("name,id,login\nAnn,1001,al\n"), folders("1001", "al"));
    assertThat(attendance.present().values()).extracting(Student::id).containsOnlyNulls();
    assertThat(attendance.absent()).isEmpty();
    assertThat(attendance.notes()).containsOnlyKeys("1001", "al");
  }

  @Test
  void namesakesAreNotGuessedAt() {
    Roster roster = read("name,id\nJane Doe,1\nJane Doe,2\n");
    Student one = new Student("a", "Jane Doe", "Participant 1");
    assertThat(Attendance.of(roster, List.of(one)).unsure()).hasSize(2).doesNotHaveDuplicates();
    Attendance both =
        Attendance.of(roster, List.of(one, new Student("b", "Jane Doe", "Participant 2")));
    assertThat(both.unsure()).isEmpty();
    assertThat(both.absent()).isEmpty();
  }

  @Test
  void aPlatformsIdIsNotTakenForAnothersStudentNumber() {
    Roster roster = read("name,student id\nAnn Lee,11\nBo Kim,12\n");
    assertThat(Attendance.of(roster, List.of(new Student("k", "kimbo", "11"))).present().values())
        .containsExactly(new Student("k", "Bo Kim", "11", "12", null, null));
  }

  @Test
  void aMissingStudentTakesNobodysKey() {
    List<Student> handedIn =
        List.of(new Student("a", "A", "1"), new Student("JD", "Jane Doe", "3"));
    assertThat(Attendance.of(read("name,id,login\nA,1,a\nJane Doe,2,jd\n"), handedIn).absent())
        .singleElement()
        .satisfies(student -> assertThat(student.key()).startsWith("jd-"));
  }
}
