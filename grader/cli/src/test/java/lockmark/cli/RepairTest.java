package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.protocol.result.Repair;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who gets to see a repair, and what it earns. */
class RepairTest {
  private static final Path SLIP =
      Run.HOME.resolve("assignments/cas-counter/wrong/get-then-set.java");

  @TempDir Path folder;

  private Path assignment(String rule) throws IOException {
    Path own = Files.createDirectories(folder.resolve("lab"));
    Files.writeString(
        own.resolve("assignment.yaml"),
        "formatVersion: 1\nextends: cas-counter\nrepair: " + rule + "\n");
    return own;
  }

  private static Report forInstructor(Object assignment, Path submission) throws IOException {
    return Run.of("check", assignment, submission, "--quick", "--hidden", "--json", "-").report();
  }

  @Test
  void onlyTheInstructorSeesItAndItEarnsNothingUnlessTheAssignmentSaysSo() throws IOException {
    Report student = Run.check("cas-counter", SLIP);
    Report instructor = forInstructor("cas-counter", SLIP);

    assertThat(student.repair()).isEmpty();
    assertThat(instructor.repair().map(Repair::patch).orElseThrow())
        .contains("compareAndSet(seen, seen + 1)");
    assertThat(instructor.score()).isEqualTo(student.score());
    assertThat(instructor.withoutHidden().findings()).isEqualTo(student.findings());
  }

  @Test
  void aShownRepairEarnsItsCreditInTheStudentsOwnCheck() throws IOException {
    double plain = Run.check("cas-counter", SLIP).score();

    Report report = Run.check(assignment("{show: true, credit: 50}"), SLIP);

    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(report.score()).isEqualTo(plain + (100 - plain) / 2);
    assertThat(report.withoutHidden()).isEqualTo(report);
  }

  @Test
  void hiddenCreditCountsOnAPlatformAndTheEditStaysHidden() throws IOException {
    double plain = Run.check("cas-counter", SLIP).score();
    Path results = folder.resolve("results.json");
    Path page = folder.resolve("page.html");

    Run run =
        Run.of(
            "check",
            assignment("{credit: 20}"),
            SLIP,
            "--quick",
            "--hidden",
            "--gradescope",
            results,
            "--html",
            page);

    assertThat(Files.readString(results)).contains("\"score\": " + (plain + (100 - plain) / 5));
    assertThat(run.out() + Files.readString(results) + Files.readString(page))
        .doesNotContain("compareAndSet(seen");
  }

  @Test
  void aBatchGroupsByRepairAndKeepsItFromTheStudentsFolders() throws IOException {
    Path students = Files.createDirectory(folder.resolve("class"));
    for (String name : new String[] {"ada", "bo"}) {
      Files.copy(SLIP, Files.createDirectory(students.resolve(name)).resolve("Counter.java"));
    }
    Path out = folder.resolve("out");

    assertThat(Run.of("batch", "cas-counter", students, "--out", out, "--quick").status()).isZero();

    assertThat(Files.readString(out.resolve("index.html")))
        .contains("<strong>2</strong> students are one <code>atomic update</code> from correct");
    assertThat(Files.readString(out.resolve("+staff/ada.html"))).contains("compareAndSet(seen");
    assertThat(Files.readString(out.resolve("ada/report.html")))
        .doesNotContain("compareAndSet(seen");
    assertThat(ReportJson.read(Files.readAllBytes(out.resolve("ada/report.json"))).repair())
        .isEmpty();
  }

  @Test
  void anEditThatTheAssignmentForbidsIsNoRepair() throws IOException {
    // Declaring the method synchronized would mend it, too.
    assertThat(forInstructor("cas-counter", SLIP).repair().map(Repair::slip))
        .contains("atomic update");
  }

  @Test
  void aLostPartOfAConditionIsFoundInCodeThatUsesTheSuppliedThreadId() throws IOException {
    String source = Files.readString(Run.HOME.resolve("reference/peterson-lock/Peterson.java"));
    Path slip =
        Files.writeString(folder.resolve("Peterson.java"), source.replace(" && victim == me", ""));

    assertThat(forInstructor("peterson-lock", slip).repair().map(Repair::slip))
        .contains("condition");
  }

  @Test
  void fullCreditIsRefused() throws IOException {
    assertThat(Run.of("check", assignment("{credit: 100}"), SLIP).err())
        .contains("must be below 100");
  }

  /** Other edits hang, and their schedules are tried first on the right one, whose add retries. */
  @Test
  void aHangOfAnotherEditDoesNotRuleOutTheRightOne() throws IOException {
    String reference =
        Files.readString(Run.HOME.resolve("reference/heap-priority-queue/HeapPriorityQueue.java"));
    String slip =
        reference.replaceFirst(
            "(?s)(int at;\\s*)(sizeLock.lock\\(\\);\\s*)(try .*?)(while \\(at >= ROOT)",
            "$1$3$2$4");
    Report report =
        forInstructor("heap-priority-queue", Files.writeString(folder.resolve("Heap.java"), slip));
    assertThat(report.repair().map(Repair::edit).orElseThrow()).startsWith("swap");
  }
}
