package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import lockmark.protocol.result.Kind;
import lockmark.report.ReportJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private static final Path WRONG = Run.HOME.resolve("assignments/peterson-lock/wrong");
  private static final Path RIGHT = Run.HOME.resolve("reference/peterson-lock/Peterson.java");

  @TempDir Path folder;

  private void handIn(String student, Path solution) throws IOException {
    Files.copy(
        solution,
        Files.createDirectories(folder.resolve("class/" + student)).resolve("Peterson.java"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private Run batch(String out, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "batch",
                    "peterson-lock",
                    folder.resolve("class"),
                    "--out",
                    folder.resolve(out),
                    "--no-repairs",
                    "--quick"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void gradesAClassAndThenOnlyWhatChanged() throws IOException {
    handIn("ada", RIGHT);
    handIn("bo", WRONG.resolve("swapped-writes.java"));
    Files.writeString(
        Files.createDirectories(folder.resolve("class/cy")).resolve("report.pdf"), "%PDF-1.7");
    Path roster = Files.writeString(folder.resolve("roster.csv"), "Name\nada\nbo\ncy\ndee\n");
    Run first = batch("out", "--roster", roster);
    assertThat(first.status()).as(first.err()).isZero();
    Path grades = folder.resolve("out/grades.csv");
    assertThat(grades)
        .content()
        .startsWith("student,verdict,score")
        .contains("ada,pass,100", "bo,fail,15", "cy,fail,0", "dee,missing,0");
    assertThat(
            Run.firstError(
                    ReportJson.read(Files.readAllBytes(folder.resolve("out/bo/report.json"))))
                .kind())
        .isEqualTo(Kind.MUTUAL_EXCLUSION);
    assertThat(folder.resolve("out/index.html")).content().contains("bo/report.html");

    Files.writeString(
        folder.resolve("out/overrides.csv"),
        "student,score,comment\ncy,40,shown in person\nzed,1,\n");
    handIn("bo", RIGHT);
    Run second = batch("out");
    assertThat(second.out()).contains("2 of them unchanged");
    assertThat(second.err()).contains("zed, who is not in this class");
    assertThat(grades).content().contains("bo,pass,100", "cy,fail,40", "shown in person");
  }

  @Test
  void aKilledBatchResumesToTheSameGrades() throws Exception {
    try (Stream<Path> samples = Files.list(WRONG)) {
      for (Path sample : samples.toList()) {
        handIn(sample.getFileName().toString().replace(".java", ""), sample);
      }
    }
    Process killed =
        Run.spawn(
                folder,
                "batch",
                "peterson-lock",
                folder.resolve("class"),
                "--out",
                folder.resolve("resumed"),
                "--no-repairs",
                "--quick")
            .start();
    while (killed.isAlive() && !Files.exists(folder.resolve("resumed/.lockmark/no-victim.json"))) {
      Thread.sleep(5);
    }
    killed.destroyForcibly().waitFor();
    assertThat(batch("resumed").out()).containsPattern("[1-7] of them unchanged");
    batch("undisturbed");
    assertThat(folder.resolve("resumed/grades.csv"))
        .hasSameTextualContentAs(folder.resolve("undisturbed/grades.csv"));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aRosterNamesEveryRowAndPointsOutWhatIsNotOnIt() throws IOException {
    handIn("ada", RIGHT);
    write("class/lee.pdf", "%PDF-");
    write("class/zed.pdf", "%PDF-");
    Path roster =
        write(
            "roster.csv",
            "name,id,email\nAda Byron,1,ADA@a.edu\nAnn Lee,2,lee@a.edu\nBo Lee,3,lee@b.edu\nDee,4,\nTotal: 4\n");
    Run run =
        batch("out", "--roster", roster, "--canvas-column", "Lab 1 (51)", "--canvas-points", 20);
    assertThat(run.err())
        .contains("zed is not on the roster", "lee is not matched: line 3", "line 6 [Total: 4]");
    assertThat(folder.resolve("out/grades.csv"))
        .content()
        .contains(
            "ada,pass,100,100,Ada Byron,1,",
            "lee@a.edu,missing,,100,Ann Lee,2,",
            "4,missing,0,100,Dee,4,");
    assertThat(folder.resolve("out/canvas.csv"))
        .content()
        .contains("Lab 1 (51)\nAda Byron,1,,ADA@a.edu,,20\n")
        .doesNotContain("Points Possible", "Ann Lee");
    assertThat(folder.resolve("out/index.html")).content().contains("zed is not on the roster");
    assertThat(folder.resolve("out/ada/report.html")).content().contains("Ada Byron");
  }

  @Test
  void aLateUploadTakesNothingAway() throws IOException {
    for (String user : List.of("ada", "bo")) {
      write(
          "class/Lab_" + user + "_attempt_2026-03-01-09-00-00_Peterson.java",
          Files.readString(RIGHT));
      write(
          "class/Lab_" + user + "_attempt_2026-03-05-09-00-00.txt",
          "Name: " + user + " (" + user + ")\nDate Submitted: 5 March (late)\n");
    }
    write("class/Lab_ada_attempt_2026-03-05-09-00-00_report.pdf", "%PDF-");
    write(
        "class/Lab_bo_attempt_2026-03-05-09-00-00_Peterson.java",
        Files.readString(WRONG.resolve("swapped-writes.java")));
    batch("out");
    assertThat(batch("out").out()).contains("2 of them unchanged");
    assertThat(folder.resolve("out/grades.csv"))
        .content()
        .contains("ada,pass,100,100,ada,ada,no", "bo,pass,100,100,bo,bo,no");
    assertThat(folder.resolve("out/index.html"))
        .content()
        .contains("a later upload has nothing to grade", "the attempt on time counts");
  }

  @Test
  void aHiddenFailureHasItsOwnGroupAndPageAndAChangedAssignmentIsRegraded() throws IOException {
    handIn("ada", RIGHT);
    handIn("bo", RIGHT);
    write("hw/assignment.yaml", "extends: peterson-lock");
    write("out/overrides.csv", "student,score,comment\nbo,80,\n");
    Object[] call = {
      "batch",
      folder.resolve("hw"),
      folder.resolve("class"),
      "--out",
      folder.resolve("out"),
      "--quick"
    };
    assertThat(Run.of(call).out()).contains("2 pass");
    String history = Files.readString(folder.resolve("out/history.csv"));

    write("hw/hidden/hidden.yaml", "extras: {secret: {points: 5, junit: SecretTest}}");
    write(
        "hw/hidden/SecretTest.java",
        "class SecretTest { @org.junit.jupiter.api.Test void fails() { throw new AssertionError(); } }");
    assertThat(Run.of(call).err())
        .contains("gives bo 80 of 105, and was written when the maximum was 100");
    assertThat(folder.resolve("out/index.html"))
        .content()
        .containsPattern("<strong>2</strong> <span class=\"kind\">hidden test .{1,6}secret")
        .contains("%2Bstaff/ada.html");
    assertThat(folder.resolve("out/+staff/ada.html")).content().contains("badge fail", "secret");
    assertThat(folder.resolve("out/ada/report.html")).content().doesNotContain("secret");
    assertThat(folder.resolve("out/history.csv"))
        .content()
        .startsWith(history)
        .contains(",ada,verdict,pass,fail", ",bo,max_score,100,105");
    assertThat(folder.resolve("out/OUT-OF-DATE.txt")).doesNotExist();

    Run other = batch("out");
    assertThat(other.status()).isEqualTo(2);
    assertThat(other.err()).contains("overrides.csv was written for the assignment hw");
  }

  @Test
  void whatTheFirstReleaseWroteStillOpens() throws IOException {
    Path written = Run.HOME.resolve("grader/cli/src/test/resources/batch-1.0.0");
    for (String name :
        List.of("grades.csv", "overrides.csv", "records/ada.json", "records/bo.json")) {
      write("out/" + name.replace("records", ".lockmark"), Files.readString(written.resolve(name)));
    }
    handIn("bo", WRONG.resolve("swapped-writes.java"));
    assertThat(
            Run.of("batch", "tas-lock", folder.resolve("class"), "--out", folder.resolve("out"))
                .err())
        .contains("was written for the assignment peterson-lock");
    Path roster =
        write("roster.csv", "name,id,email\nBo Kim,1002,bo@a.edu\nCy Lee,1003,cy@a.edu\n");
    assertThat(batch("out", "--roster", roster).err())
        .contains("ada had handed in at the last run");
    assertThat(folder.resolve("out/grades.csv"))
        .content()
        .contains(
            "bo,fail,40,100,Bo Kim,1002,no,mutual-exclusion,15,shown in person", "cy,missing,55");
    assertThat(folder.resolve("out/overrides.csv"))
        .hasSameBinaryContentAs(written.resolve("overrides.csv"));
    assertThat(folder.resolve("out/history.csv"))
        .content()
        .contains("ada,removed,\"pass, 100 of 100\"");
  }

  @Test
  void aRegradeThatStopsLeavesTheGradesMarkedOutOfDate() throws IOException {
    write("class/ada.pdf", "%PDF-");
    batch("out");
    write("class/bo.pdf", "%PDF-");
    write("out/bo", "a file where the report's folder should go");
    assertThat(batch("out").status()).isEqualTo(3);
    assertThat(folder.resolve("out/OUT-OF-DATE.txt")).exists();
  }

  @Test
  void theOutputMayNotLieAmongTheSubmissions() throws IOException {
    handIn("ada", RIGHT);
    assertThat(batch("class/out").err()).contains("must lie outside");
  }
}
