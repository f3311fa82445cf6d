package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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

  @Test
  void theOutputMayNotLieAmongTheSubmissions() throws IOException {
    handIn("ada", RIGHT);
    assertThat(batch("class/out").err()).contains("must lie outside");
  }
}
