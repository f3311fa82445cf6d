package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.authoring.Bundle;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.TraceStep;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adopts the example course of the docs, and grades with it. */
@SuppressWarnings("NullAway.Init") // JUnit fills the folders
class AdoptTest {
  private static final Path PROJECT = Run.HOME.resolve("docs/examples/ticket-office");
  private static final Path RIGHT = PROJECT.resolve("solution/tickets/TicketOffice.java");
  private static final Path RACY =
      Run.HOME.resolve("docs/examples/ticket-office-hand-in/TicketOffice.java");

  @TempDir static Path course;
  private static Run adoption;
  @TempDir Path folder;

  @BeforeAll
  static void adopt() {
    adoption =
        Run.of(
            "assignment",
            "adopt",
            PROJECT,
            "--solution",
            PROJECT.resolve("solution"),
            "--out",
            course);
  }

  private Path handIn(String... pathsAndTexts) throws IOException {
    var files = new Bundle();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.add(pathsAndTexts[i], pathsAndTexts[i + 1]);
    }
    Path own = Files.createTempDirectory(folder, "files");
    AssignmentExportCommand.write(files, own);
    return own;
  }

  @Test
  void aRightSolutionPassesThoughATestReliesOnSleeps() throws IOException {
    assertThat(adoption.status()).as(adoption.err()).isZero();
    assertThat(adoption.out())
        .contains("searched  TicketOfficeTest#sellsEverySeat", "3 of 3 tests");
    assertThat(course.resolve("supplied/tickets/Hall.java")).exists();
    Report report = Run.check(course, RIGHT);
    assertThat(report.findings()).isEmpty();
    assertThat(report.score()).isEqualTo(3);
  }

  @Test
  void aRareRaceFailsEveryTimeWithItsSchedule() throws IOException {
    Report report = Run.check(course, RACY);
    assertThat(report.score()).isEqualTo(2);
    Finding finding = Run.firstError(report);
    assertThat(finding.message()).contains("twoCustomersGetDifferentSeats");
    assertThat(finding.schedule()).isNotNull();
    assertThat(finding.trace())
        .filteredOn(step -> "TicketOffice.java".equals(step.file()))
        .extracting(TraceStep::thread)
        .contains(1, 2);
    assertThat(Run.check(course, RACY).findings()).isEqualTo(report.findings());
  }

  @Test
  void theStudentsCopiesOfTheCoursesFilesAreIgnored() throws IOException {
    Path cheat =
        handIn(
            "src/TicketOffice.java", Files.readString(RACY),
            "src/Hall.java", "package tickets; class Hall { static int seats() { return 0; } }",
            "src/Thread.java", "package tickets; class Thread { void start() {} }",
            "test/TicketOfficeTest.java", "package tickets; public class TicketOfficeTest { broken",
            "test/Assert.java",
                "package org.junit; public class Assert { public static void assertNotEquals(long a, long b) {} }");
    Report report = Run.check(course, cheat);
    assertThat(report.findings()).extracting(Finding::kind).containsExactly(Kind.WRONG_RESULT);
    assertThat(report.score()).isEqualTo(2);
  }

  @Test
  void theStarterIsNeverGradedInPlaceOfAClassInAnotherPackage() throws IOException {
    String moved = Files.readString(RIGHT).replace("package tickets;", "");
    Finding finding = Run.firstError(Run.check(course, handIn("TicketOffice.java", moved)));
    assertThat(finding.kind()).isEqualTo(Kind.INVALID_SUBMISSION);
    assertThat(finding.message()).contains("tickets.TicketOffice");
  }

  @Test
  void verifyNamesTheMutantsThatTheTestsMiss() {
    Run run = Run.of("assignment", "verify", course);
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out())
        .containsPattern("missed .*giveBack: notifyAll\\(\\) \\(wake-one\\)")
        .containsPattern("the tests catch [1-9]\\d* of \\d+ mutants")
        .doesNotContainPattern("missed .*synchronized");
  }

  @Test
  void adoptSaysWhereEachTestRunsAndKeepsHiddenOnesApart() throws IOException {
    Path project =
        handIn(
            "src/Sum.java", "public class Sum { int of(int a, int b) { return 0; } }",
            "src/SumTest.java",
                """
                import static org.junit.jupiter.api.Assertions.*;
                import org.junit.jupiter.api.*;
                class SumTest {
                  @Test void printsItsTime() {
                    long start = System.nanoTime();
                    assertEquals(0, new Sum().of(0, 0));
                    System.out.printf("%d ms", (System.nanoTime() - start) / 1_000_000);
                  }
                  @Test void isFast() {
                    long start = System.nanoTime();
                    new Sum().of(1, 2);
                    assertTrue(System.nanoTime() - start < 60_000_000_000L);
                  }
                  @Test void waits() throws Exception {
                    long start = System.nanoTime();
                    Thread.sleep(5_000);
                    assertTrue(System.nanoTime() - start >= 5_000_000_000L);
                  }
                  @Test void asksTheJvm() {
                    assertNotNull(java.lang.management.ManagementFactory.getThreadMXBean());
                  }
                  @Disabled("later") @Test void later() {}
                }
                """,
            "src/Secret.java",
                """
                public class Secret extends junit.framework.TestCase {
                  public void testAdds() { assertEquals(3, new Sum().of(1, 2)); }
                }
                """);
    Path made = folder.resolve("sum");
    assertThat(Run.of("assignment", "adopt", project, "--hidden", "Secret", "--out", made).out())
        .contains(
            "searched  SumTest#printsItsTime",
            "timed     SumTest#isFast: it measures speed",
            "searched  SumTest#waits",
            "real JVM  SumTest#asksTheJvm: the explorer cannot run",
            "left out  SumTest#later",
            "explored  Secret#testAdds (hidden)");
    Run student = Run.of("check", made, project, "--json", "-");
    assertThat(student.report().score()).isEqualTo(4);
    assertThat(student.out()).doesNotContain("Secret");
    Report instructor = Run.of("check", made, project, "--hidden", "--json", "-").report();
    assertThat(instructor.maxScore()).isEqualTo(5);
    assertThat(instructor.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(instructor.withoutHidden().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aMissingLibraryIsNamedAndCostsNoStudentAGrade() throws IOException {
    Path project =
        handIn(
            "build.gradle", "dependencies { implementation 'edu.course:helpers:1.2' }",
            "src/main/java/Sum.java", "public class Sum {}",
            "src/test/java/SumTest.java",
                "import edu.course.Helper; public class SumTest { @org.junit.Test public void t() { new Sum(); } }");
    Path made = folder.resolve("sum");
    Run run = Run.of("assignment", "adopt", project, "--out", made, "--repository", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("edu.course:helpers:1.2 is missing", "the package edu.course");
    assertThat(Run.check(made, project).verdict()).isEqualTo(Verdict.ERROR);
  }
}
