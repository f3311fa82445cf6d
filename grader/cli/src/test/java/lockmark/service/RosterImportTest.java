package lockmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.util.List;
import lockmark.intake.Upload;
import org.junit.jupiter.api.Test;

class RosterImportTest extends ServiceFixture {
  private static final String ONE = "Ann One,ann@a.example\n";
  private static final String TWO = "Ann Two,ann@b.example\n";

  private static List<String> changes(Api.Answer answer) {
    return answer
        .ok()
        .valueStream()
        .map(row -> row.path("name").asText() + " " + row.path("change").asText())
        .toList();
  }

  @Test
  void anotherOrderSwapsNobody() {
    JsonNode first = importRoster("Name,Email\n" + ONE + TWO).ok();
    assertThat(first.findValuesAsText("key")).containsExactly("ann", "ann@b.example");
    handIn("ann", 100);
    String before = gradebook();
    assertThat(changes(importRoster("Name,Email\n" + TWO + ONE)))
        .containsExactly("Ann Two unchanged", "Ann One unchanged");
    assertThat(gradebook()).isEqualTo(before).contains("ann,pass,100,100,Ann One,ann@a.example");
  }

  @Test
  void aLateEnrollerReplacesNobody() {
    importRoster("Name,Email\n" + ONE).ok();
    handIn("ann", 100);
    assertThat(changes(importRoster("Name,Email\n" + TWO)))
        .containsExactly("Ann Two added", "Ann One not-listed");
    assertThat(gradebook()).contains("ann,pass,100,100,Ann One", "missing,0,100,Ann Two");
  }

  @Test
  void aChangedAddressOrLetterCaseIsTheSameStudent() {
    importRoster("Name,ID,Login,Email\nBo,7,,bo@a.example\nCy,,cy,\nDi,,,di@a.example\n").ok();
    List.of("bo", "cy", "di").forEach(student -> handIn(student, 80));
    JsonNode answer =
        importRoster("Name,ID,Login,Email\nBo Ek,7,,ek@b.example\nCy,8,CY,\nDi,9,,Di@A.example\n")
            .ok();
    assertThat(answer.valueStream().map(row -> row.path("key").asText()))
        .containsExactly("bo", "cy", "di");
    assertThat(answer.get(0).path("before").path("email").asText()).isEqualTo("bo@a.example");
    assertThat(
            instructor
                .read(API + "/gradebook", "format", "canvas")
                .lines()
                .filter(line -> line.endsWith(",80")))
        .map(line -> line.split(",", -1)[1])
        .containsExactly("7", "8", "9");
    assertThat(student("EK@b.example").get(API + "/submissions").ok()).hasSize(1);
  }

  @Test
  void aRosterWithFewerColumnsErasesNothing() {
    importRoster("Student,ID,SIS User ID,SIS Login ID\nBo,4711,S100,bo\n").ok();
    assertThat(changes(importRoster("Name,Student ID\nBo,S100\n"))).containsExactly("Bo unchanged");
    assertThat(changes(importRoster("Name\nBo\n"))).containsExactly("Bo unchanged");
    assertThat(gradebook()).contains("bo,missing,0,100,Bo,4711");
  }

  @Test
  void aStudentWhomStaffNamedFirstIsFoundByTheRoster() {
    List.of("ada", "bo", "1003", "Di Ng").forEach(student -> handIn(student, 100));
    importRoster(
            "Name,ID,Login,Email\nAda L,1001,,ada@a.example\nBo E,1002,Bo,\nCy Y,1003,,\nDi Ng,1004,,\n")
        .ok();
    assertThat(gradebook())
        .contains(
            "ada,pass,100,100,Ada L,1001",
            "bo,pass,100,100,Bo E,1002",
            "1003,pass,100,100,Cy Y",
            "Di Ng,pass,100,100,Di Ng,1004")
        .doesNotContain("missing");
  }

  @Test
  void anAmbiguousMatchIsRefusedWithItsRows() {
    handIn("ann", 100);
    assertThat(importRoster("Name,Email\n" + ONE + TWO).refused(400))
        .contains("line 2", "line 3", "ann");
    instructor.post("/api/students", "student", "ann", "email", "ann@b.example").ok();
    importRoster("Name,Email\n" + ONE + TWO).ok();
    assertThat(gradebook()).contains("ann,pass,100,100,Ann Two");

    importRoster("Name,ID,Email\nBo,7,bo@a.example\n").ok();
    String before = instructor.read("/api/students");
    assertThat(
            importRoster("Name,ID,Email\nNew,9,new@a.example\nBo,7,ann@a.example\n").refused(400))
        .contains("line 3", "Bo", "Ann One");
    assertThat(instructor.read("/api/students")).isEqualTo(before);
  }

  @Test
  void aPreviewSaysWhatTheImportDoesAndChangesNothing() {
    importRoster("Name,ID\nAda,1\nBo,2\nCy,3\n").ok();
    String roster = "Name,ID\nAda,1\nBo Ek,2\nDi,4\n";
    String students = instructor.read("/api/students");
    String history = instructor.read("/api/history");
    JsonNode preview = importRoster(roster, "preview", true, "dropUnlisted", true).ok();
    assertThat(instructor.read("/api/students")).isEqualTo(students);
    assertThat(instructor.read("/api/history")).isEqualTo(history);
    assertThat(List.of("added", "changed", "unchanged", "notListed"))
        .map(group -> preview.path(group).get(0).path("name").asText())
        .containsExactly("Di", "Bo Ek", "Ada", "Cy");
    assertThat(importRoster(roster, "summary", true, "dropUnlisted", true).ok().toString())
        .isEqualTo(preview.toString().replace("\"imported\":false", "\"imported\":true"));
    assertThat(gradebook()).contains("Bo Ek", "Di").doesNotContain("Cy");
  }

  @Test
  void anImportThatFailsHalfWayLeavesNothing() {
    failInserts("people", "NEW.name = 'Cy'", "XX000");
    importRoster("Name,ID\nAda,1\nBo,2\nCy,3\n").refused(503);
    assertThat(instructor.get("/api/students").ok()).isEmpty();
    assertThat(history("student")).isEmpty();
  }

  @Test
  void aRosterAsPeopleSaveItGivesOnlyItsStudents() {
    String csv =
        "Username;Last Name;First Name;Role\r\n#ayse;Yıldırım;Ayşe;Student\r\n#ibrahim;Çağlar;İbrahim;Student\r\n#prof;Doğan;Gül;Instructor\r\n\r\nTotal: 3 users;;;\r\n";
    JsonNode answer =
        instructor
            .upload(
                "/api/roster",
                new Upload("class.csv", csv.getBytes(Charset.forName("windows-1254"))),
                "summary",
                true)
            .ok();
    assertThat(
            answer
                .path("added")
                .valueStream()
                .map(row -> row.path("key").asText() + " " + row.path("name").asText()))
        .containsExactly("ayse Ayşe Yıldırım", "ibrahim İbrahim Çağlar");
    assertThat(answer.path("warnings").toString()).contains("line 4", "staff", "line 6");
    assertThat(
            instructor
                .upload("/api/roster", new Upload("notes.txt", "hello".getBytes(UTF_8)))
                .refused(400))
        .contains("notes.txt");
  }

  @Test
  void aNewStudentWithTheNameOfAnUnlistedOneIsPointedOut() {
    importRoster("Name,Email\nAda L,ada@old.example\n").ok();
    assertThat(
            importRoster("Name,Email\nAda L,al@new.example\n", "preview", true)
                .ok()
                .path("warnings")
                .toString())
        .contains("Ada L (al) is new", "merge");
  }

  @Test
  void aPaddedCellIsStoredWithoutItsPadding() {
    String roster = "Name,Login,Section\nAda Lovelace\0,ada\0,The first of the morning\n";
    assertThat(changes(importRoster(roster))).containsExactly("Ada Lovelace added");
    assertThat(changes(importRoster(roster))).containsExactly("Ada Lovelace unchanged");
  }
}
