package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lockmark.assignment.Catalog;
import lockmark.authoring.Bundle;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Severity;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/authoring.md, taking its code blocks as they stand. */
class AuthoringTest {
  private static final Path MAP = Run.HOME.resolve("docs/examples/concurrent-map");

  @TempDir Path folder;

  private static String block(String containing) throws IOException {
    return Pattern.compile("(?s)```\\w+\n(.*?)```")
        .matcher(Files.readString(Run.HOME.resolve("docs/authoring.md")))
        .results()
        .map(m -> m.group(1))
        .filter(text -> text.contains(containing))
        .findFirst()
        .orElseThrow();
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }

  private static void assertSound(Path assignment, int claims) {
    Run run = Run.of("assignment", "verify", assignment);
    assertThat(run.out() + run.err()).contains(claims + " passed, 0 failed");
    assertThat(run.status()).isZero();
  }

  @Test
  void theGuidesMapIsShortAndCatchesARaceALostUpdateAndADeadlock() throws IOException {
    assertThat(MAP.resolve("assignment.yaml")).hasContent(block("A concurrent map"));
    long lines = 0;
    for (String file :
        List.of(
            "assignment.yaml",
            "MapSpecification.java",
            "handout.md",
            "starter/ConcurrentMap.java")) {
      lines += Files.readAllLines(MAP.resolve(file)).size();
    }
    assertThat(lines).isLessThan(60);
    assertSound(MAP, 5);
  }

  @Test
  void realRunsComeWithNoHarnessCode() {
    Report report =
        new Grader(Catalog.installed().find(MAP.toString()))
            .grade(MAP.resolve("reference"), Options.of(false, null).withCores(2), stage -> {})
            .report();
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.stages()).noneMatch(stage -> stage.status() == Status.SKIPPED);
  }

  @Test
  void skeletonsAreSoundUntilASampleLies() throws IOException {
    assertThat(Run.of("assignment", "new", folder.resolve("own")).status()).isZero();
    assertSound(folder.resolve("own"), 3);
    Run.of("assignment", "new", folder.resolve("adapted"), "--extends", "tas-lock");
    assertSound(folder.resolve("adapted"), 2);
    write(
        "adapted/wrong/fine.java",
        "// expect: deadlock\n"
            + Files.readString(Run.HOME.resolve("reference/tas-lock/TasLock.java")));
    assertThat(Run.of("assignment", "verify", folder.resolve("adapted")).out())
        .contains("NOT SO", "1 failed");
  }

  @Test
  void aCourseCanAllowRacesAndSupplyItsInterface() throws IOException {
    write("hw3/assignment.yaml", block("extends: peterson-lock"));
    write(
        "hw3/supplied/Lock.java",
        "public interface Lock { void requestCS(int id); void releaseCS(int id); }");
    write("mine/Lock.java", "public interface Lock { void somethingElse(); }");
    String lock =
        "public class P implements Lock { boolean[] want = new boolean[2]; int turn;\n"
            + "public void requestCS(int i) { %s while (want[1 - i] && turn != i) {} }\n public void releaseCS(int i) { want[i] = false; } }";
    write("mine/P.java", lock.formatted("want[i] = true; turn = 1 - i;"));
    Report right =
        Run.of("check", folder.resolve("hw3"), folder.resolve("mine"), "--json", "-").report();
    assertThat(right.score()).as("%s", right).isEqualTo(100);
    assertThat(right.findings())
        .anyMatch(f -> f.kind() == Kind.DATA_RACE && f.severity() == Severity.WARNING);

    write("mine/P.java", lock.formatted("turn = 1 - i; want[i] = true;"));
    Finding wrong = Run.firstError(Run.check(folder.resolve("hw3"), folder.resolve("mine")));
    assertThat(wrong.kind()).isEqualTo(Kind.MUTUAL_EXCLUSION);
    assertThat(wrong.hint()).contains("lecture 3");
  }

  @Test
  void extrasCountAndHiddenOnesLeaveNoTrace() throws IOException {
    Path course = folder.resolve("maps");
    for (Map.Entry<String, byte[]> file :
        new Bundle().addFolder("maps/", MAP, path -> true).files().entrySet()) {
      write(file.getKey(), new String(file.getValue(), UTF_8));
    }
    write("maps/assignment.yaml", block("A concurrent map") + block("three writers"));
    write("maps/tests/MapTest.java", block("class MapTest"));
    write("maps/hidden/hidden.yaml", "extras: {secret check: {points: 7, junit: SecretTest}}");
    write(
        "maps/hidden/SecretTest.java",
        block("class MapTest")
            .replace("MapTest", "SecretTest")
            .replace("assertEquals(7,", "System.out.println(\"secret\"); assertEquals(6,"));

    Run student = Run.of("check", course, course.resolve("reference"), "--quick", "--json", "-");
    assertThat(student.report().score()).as(student.out()).isEqualTo(110);
    assertThat(student.report().maxScore()).isEqualTo(110);
    assertThat(student.out()).doesNotContainIgnoringCase("secret");

    Report instructor =
        Run.of("check", course, course.resolve("reference"), "--quick", "--hidden", "--json", "-")
            .report();
    assertThat(instructor.maxScore()).isEqualTo(117);
    assertThat(Run.firstError(instructor).message()).contains("expected: <6> but was: <7>");
    assertThat(ReportJson.write(instructor.withoutHidden()))
        .doesNotContainIgnoringCase("secret")
        .contains("\"verdict\": \"pass\"", "\"maxScore\": 110");

    Run.of("init", course, folder.resolve("project"));
    Map<String, byte[]> project =
        new Bundle()
            .addFolder("", folder.resolve("project"), path -> true)
            .addFolder("", folder.resolve("project/.lockmark"), path -> !path.startsWith("grader/"))
            .files();
    assertThat(project)
        .containsKeys("pom.xml", "maps/assignment.yaml")
        .allSatisfy(
            (name, bytes) ->
                assertThat(name + new String(bytes, UTF_8))
                    .doesNotContainIgnoringCase("secret")
                    .doesNotContain("stripe"));
    assertThat(
            Run.check(folder.resolve("project/.lockmark/maps"), course.resolve("reference"))
                .score())
        .isEqualTo(110);
  }
}
