package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import lockmark.assignment.Catalog;
import lockmark.authoring.Bundle;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.report.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grades hand-ins for the assignment in docs/parts.md. */
class PartsTest {
  private static final String TAS = "while (getAndSet(true)) {}";
  private static final String TTAS = "while (get() || getAndSet(true)) {}";
  private static final String TWO_STEPS = "while (get()) {} set(true);";

  @TempDir Path folder;
  private Path lab;
  private Path work;

  @BeforeEach
  void writeTheAssignment() throws IOException {
    lab = folder.resolve("lab");
    work = folder.resolve("work");
    write(
        "lab/assignment.yaml",
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(Files.readString(Run.HOME.resolve("docs/parts.md")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private void handIn(String name, String lock) throws IOException {
    write(
        "work/" + name + ".java",
        "class %s extends java.util.concurrent.atomic.AtomicBoolean {\n void lock() { %s }\n void unlock() { set(false); } }"
            .formatted(name, lock));
  }

  @Test
  void aFaultCostsOnlyItsOwnPart() throws IOException {
    handIn("Mine", TAS);
    handIn("Polite", TWO_STEPS);
    Path json = folder.resolve("report.json");
    Path results = folder.resolve("results.json");
    Path page = folder.resolve("report.html");
    Run run =
        Run.of(
            "check", lab, work, "--quick", "--json", json, "--gradescope", results, "--html", page);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .containsPattern("part +passed +40/40 +first")
        .contains("FAIL  49 of 100 points");
    assertThat(page).content().contains("Part first", "Part second", "mutual-exclusion");

    Report report = ReportJson.read(Files.readAllBytes(json));
    assertThat(report.parts())
        .extracting(Report::assignment, part -> part.binding().className(), Report::score)
        .containsExactly(tuple("first", "Mine", 40.0), tuple("second", "Polite", 9.0));
    assertThat(report.stage(Stage.EXPLORE).status()).isEqualTo(Status.FAILED);
    assertThat(Run.firstError(report).kind()).isEqualTo(Kind.MUTUAL_EXCLUSION);

    JsonNode tests = new ObjectMapper().readTree(results.toFile()).get("tests");
    assertThat(tests.findValuesAsText("name")).contains("first: explore", "second: explore");
    assertThat(tests.findValues("score").stream().mapToDouble(JsonNode::asDouble).sum())
        .isEqualTo(49);

    assertThat(Run.of("replay", json, work, "--assignment", lab).status()).isEqualTo(1);
    handIn("Polite", TTAS);
    assertThat(Run.of("replay", json, work, "--assignment", lab).status()).isZero();
  }

  @Test
  void aPartThatDoesNotCompileLeavesTheOthers() throws IOException {
    handIn("Mine", "while (");
    handIn("Polite", TTAS);
    Report report = Run.check(lab, work);
    assertThat(report.parts()).extracting(Report::score).containsExactly(0.0, 60.0);
    assertThat(Run.firstError(report).kind()).isEqualTo(Kind.COMPILE_ERROR);
  }

  @Test
  void oneClassEarnsThePointsOfOnePart() throws IOException {
    write("lab/assignment.yaml", "parts: {tas-lock: {points: 10}, ttas-lock: {points: 20}}");
    handIn("Mine", TTAS);
    Report report = Run.check(lab, work);
    assertThat(report.score()).isEqualTo(20);
    assertThat(report.hasNothingToGrade()).isFalse();
    assertThat(Run.firstError(report).message())
        .isEqualTo("tas-lock has no class of its own: Mine is graded as ttas-lock");
  }

  @Test
  void aChoiceIsMadeForOnePart() throws IOException {
    handIn("One", TWO_STEPS);
    handIn("Two", TAS);
    Report report = Run.check(lab, work);
    assertThat(report.hasNothingToGrade()).isTrue();
    assertThat(Run.firstError(report).hint())
        .endsWith("--class \"first=One\" or --class \"first=Two\"");
    assertThat(Run.of("check", lab, work, "--class", "Two").err())
        .contains("PART is one of first, second");
    Run chosen = Run.of("check", lab, work, "--quick", "--json", "-", "--class", "first=Two");
    assertThat(chosen.report().score()).isEqualTo(40);
  }

  @Test
  void aPartsHiddenTestsStayHidden() throws IOException {
    write(
        "lab/parts/second/hidden/hidden.yaml",
        "extras: {secret: {points: 5, scenarios: [{threads: [lock unlock, lock unlock]}]}}");
    handIn("Mine", TAS);
    handIn("Polite", TTAS);
    Report report = Run.of("check", lab, work, "--quick", "--hidden", "--json", "-").report();
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.score()).isEqualTo(105);
    assertThat(report.extras())
        .extracting(Report.ExtraReport::name)
        .containsExactly("second: secret");
    assertThat(report.withoutHidden().maxScore()).isEqualTo(100);
    assertThat(ReportJson.write(report.withoutHidden())).doesNotContain("secret");

    write("lab/parts/second/reference/Polite.java", "secret");
    write("lab/parts/second/starter/Polite.java", "class Polite {}");
    var forStudents =
        new Bundle().addAssignment("", Catalog.installed().find(lab.toString()), true);
    assertThat(forStudents.files())
        .containsOnlyKeys("assignment.yaml", "parts/second/starter/Polite.java");
  }

  @Test
  void aPartsRepairIsForTheInstructor() throws IOException {
    handIn("Mine", "while (!getAndSet(true)) {}");
    Report report = Run.of("check", lab, work, "--quick", "--hidden", "--json", "-").report();
    assertThat(report.parts().get(0).repair()).isPresent();
    assertThat(ReportJson.write(report.withoutHidden())).doesNotContain("\"repair\"");
    assertThat(ReportJson.write(report.withoutHiddenRepair())).doesNotContain("\"repair\"");
  }

  @Test
  void verifyProvesEachPartSound() {
    assertThat(Run.of("assignment", "verify", lab).out())
        .contains("second: the reference gets full marks", "4 passed, 0 failed");
  }
}
