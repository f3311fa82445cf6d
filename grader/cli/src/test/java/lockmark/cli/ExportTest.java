package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import lockmark.assignment.Catalog;
import lockmark.authoring.Autograder;
import lockmark.authoring.Bundle;
import lockmark.authoring.OwnCopy;
import lockmark.authoring.Platform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each export's entry script in its platform's folder layout. */
@EnabledOnOs(OS.LINUX)
@SuppressWarnings("NullAway.Init") // JUnit fills the folders
class ExportTest {
  private static final Path RIGHT = Run.HOME.resolve("reference/tas-lock/TasLock.java");
  private static final Path WRONG =
      Run.HOME.resolve("assignments/tas-lock/wrong/get-then-set.java");

  @TempDir static Path course;
  @TempDir Path root;

  @BeforeAll
  static void prepare() throws IOException {
    Path hidden = Files.createDirectories(course.resolve("it's hw 1/hidden"));
    Files.writeString(
        hidden.resolveSibling("assignment.yaml"), "formatVersion: 1\nextends: tas-lock\n");
    Files.writeString(
        hidden.resolve("hidden.yaml"),
        "formatVersion: 1\nextras:\n  secret: {points: 5, junit: SecretTest}\n");
    Files.writeString(
        hidden.resolve("SecretTest.java"),
        "class SecretTest { @org.junit.jupiter.api.Test void runs() {} }");
  }

  private static Bundle pack(Platform platform) throws IOException {
    Catalog catalog = Catalog.installed();
    return new Autograder(OwnCopy.get())
        .pack(catalog.find(course.resolve("it's hw 1").toString()), platform);
  }

  private void lay(Platform platform, String folder, Path source, String handIn)
      throws IOException {
    AssignmentExportCommand.write(pack(platform), root.resolve(folder));
    Files.createDirectories(root.resolve(handIn).getParent());
    Files.copy(source, root.resolve(handIn), StandardCopyOption.REPLACE_EXISTING);
  }

  private Run run(String command) throws Exception {
    var builder = new ProcessBuilder("sh", "-c", command).directory(root.toFile());
    builder.environment().put("LOCKMARK_ROOT", root.toString());
    builder.environment().put("LOCKMARK_CACHE", "off");
    builder.environment().put("LOCKMARK_SECONDS", "600");
    builder.environment().put("GITHUB_STEP_SUMMARY", root.resolve("summary.md").toString());
    Process process = builder.redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(log).doesNotContain("secret");
    return new Run(process.waitFor(), log, "");
  }

  private String passes(String command, int status) throws Exception {
    Run run = run(command);
    assertThat(run.status()).as(run.out()).isEqualTo(status);
    return run.out();
  }

  private JsonNode json(String file) throws IOException {
    return new ObjectMapper().readTree(root.resolve(file).toFile());
  }

  private static double sum(JsonNode result, String field) {
    return result.get("tests").findValues(field).stream().mapToDouble(JsonNode::asDouble).sum();
  }

  @Test
  void gradescope() throws Exception {
    lay(Platform.GRADESCOPE, "source", WRONG, "submission/TasLock.java");
    passes("source/run_autograder", 0);
    JsonNode result = json("results/results.json");
    assertThat(result.get("score").asDouble()).isEqualTo(sum(result, "score")).isLessThan(100);
    JsonNode last = result.get("tests").get(result.get("tests").size() - 1);
    assertThat(last.get("visibility").asText()).isEqualTo("after_published");
    assertThat(last.get("score").asInt()).isEqualTo(5);
    assertThat(passes("stat -c %a source results", 0)).isEqualTo("700\n700\n");

    Files.writeString(root.resolve("source/lockmark/lockmark"), "exit 1");
    passes("source/run_autograder", 3);
    assertThat(json("results/results.json").fieldNames()).toIterable().containsExactly("output");
  }

  @Test
  void prairieLearn() throws Exception {
    lay(Platform.PRAIRIELEARN, ".", RIGHT, "student/TasLock.java");
    passes("tests/run.sh", 0);
    assertThat(json("results/results.json").path("score").asDouble()).isEqualTo(1);

    Files.writeString(root.resolve("tests/lockmark/lockmark"), "exec sleep 1000");
    passes("LOCKMARK_SECONDS=2 tests/run.sh", 0);
    assertThat(json("results/results.json").get("gradable").asBoolean()).isFalse();
  }

  @Test
  void classroom50() throws Exception {
    lay(Platform.CLASSROOM50, "autograder", WRONG, "checkout/TasLock.java");
    passes("LOCKMARK_ROOT=checkout CLASSROOM=cs1 python3 autograder/autograder.py", 0);
    JsonNode result = json("checkout/result.json");
    assertThat(result.get("classroom").asText()).isEqualTo("cs1");
    assertThat(result.get("max-score").toString()).isEqualTo("100");
    assertThat(result.get("score").asDouble()).isEqualTo(sum(result, "score")).isLessThan(100);
  }

  @Test
  void autolab() throws Exception {
    lay(Platform.AUTOLAB, ".", RIGHT, "handin.java");
    assertThat(passes("make -f autograde-Makefile", 0))
        .endsWith("\n{\"scores\": {\"Lockmark\": 100}}\n");
    assertThat(passes("JAVA_TOOL_OPTIONS=-XX:Unknown make -f autograde-Makefile", 0))
        .contains("no grade")
        .endsWith("\n{\"scores\": {\"Lockmark\": null}}\n");
  }

  @Test
  void gitHub() throws Exception {
    lay(Platform.GITHUB, ".", WRONG, "src/main/java/TasLock.java");
    Files.createDirectory(root.resolve(".git"));
    assertThat(passes(".lockmark/grader/github.sh", 1))
        .contains("\n::error file=src/main/java/TasLock.java,line=");
    assertThat(root.resolve("summary.md")).content().contains("Not passed", "mutual-exclusion");
    JsonNode result = json("lockmark.sarif").at("/runs/0/results/0");
    assertThat(result.at("/codeFlows/0/threadFlows").size()).isGreaterThan(1);
    assertThat(result.findValuesAsText("uri")).containsOnly("src/main/java/TasLock.java");
  }

  @Test
  void gitLab() throws Exception {
    lay(Platform.GITLAB, "pushed", RIGHT, "pushed/TasLock.java");
    commitAndClone("pushed", "cloned");
    passes("LOCKMARK_ROOT=cloned sh cloned/.lockmark/grader/gitlab.sh", 0);
    assertThat(root.resolve("cloned/lockmark.xml"))
        .content()
        .contains("failures=\"0\"", "name=\"explore\"");
  }

  @Test
  void students() throws Exception {
    lay(Platform.STUDENTS, ".", RIGHT, "src/main/java/TasLock.java");
    assertThat(passes("./check --quick", 0)).contains("100 of 100");
  }

  /**
   * With no script, no other program in reach, and every stage that the cut-down jars must serve.
   */
  @Test
  void aStarterProjectWorksOnceItIsClonedElsewhere() throws Exception {
    assertThat(Run.of("init", "tas-lock", root.resolve("first")).status()).isZero();
    Files.copy(
        RIGHT,
        root.resolve("first/src/main/java/TasLock.java"),
        StandardCopyOption.REPLACE_EXISTING);
    commitAndClone("first", "second one");
    assertThat(root.resolve("second one/pom.xml")).content().doesNotContain(Run.HOME.toString());
    String command =
        Files.readAllLines(root.resolve("second one/README.md")).stream()
            .filter(line -> line.startsWith("    java "))
            .findFirst()
            .orElseThrow();
    String inProject = "cd 'second one' && PATH='" + System.getProperty("java.home") + "/bin' ";
    assertThat(
            passes(inProject + command + " --json r.json --html r.html && git status --short", 0))
        .contains("100 of 100")
        .doesNotContain(".lockmark", "could not");
    assertThat(passes(inProject + "java -jar .lockmark/grader/lockmark.jar serve", 2))
        .contains("only checks submissions");
  }

  /** Through a repository that ignores jars, to a checkout that converts line ends. */
  private void commitAndClone(String from, String to) throws Exception {
    passes(
        "cd "
            + from
            + " && printf '*.jar\\nlib/\\n' >>.gitignore && git init -q && git add -A"
            + " && git -c user.name=a -c user.email=a@example.org commit -qm all"
            + " && git clone -q -c core.autocrlf=true . '../"
            + to
            + "' && cd .. && rm -rf "
            + from,
        0);
  }

  @Test
  void exportsKeepToTheirPlatformsLimits() throws IOException {
    assertThat(pack(Platform.CLASSROOM50).files().values().stream().mapToLong(b -> b.length).sum())
        .isLessThan(8L << 20);
    assertThat(pack(Platform.GRADESCOPE).files()).containsKeys("setup.sh", "run_autograder");
    assertThat(pack(Platform.AUTOLAB).files())
        .containsOnlyKeys("autograde.tar", "autograde-Makefile");
    assertThat(
            new String(pack(Platform.GITHUB).files().get(".github/workflows/lockmark.yml"), UTF_8))
        .contains("checkout@v5", "setup-java@v5", "upload-artifact@v6");
    // Windows has no such characters in a name, and leaves 260 for a whole path.
    assertThat(pack(Platform.STUDENTS).files().keySet())
        .allMatch(path -> path.length() < 120 && !path.matches(".*[<>:\"|?*\\\\].*"));
  }

  @Test
  void anExportThatClassroom50WouldRefuseIsNotWritten() throws IOException {
    Path large = Files.createDirectories(root.resolve("large/resources"));
    Files.writeString(large.resolveSibling("assignment.yaml"), "extends: tas-lock\n");
    Files.write(large.resolve("data"), new byte[5 << 20]);
    Run run =
        Run.of(
            "assignment",
            "export",
            large.getParent(),
            "--for",
            "classroom50",
            "--out",
            root.resolve("out"));
    assertThat(run.err()).contains("at most 10 MiB");
    assertThat(root.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"CLASSROOM50", "GITHUB", "GITLAB", "STUDENTS"})
  void whatStudentsCanReadHoldsNoSecrets(Platform platform) throws IOException {
    assertThat(pack(platform).files().keySet())
        .anyMatch(path -> path.endsWith("assignments/tas-lock/assignment.yaml"))
        .noneMatch(
            path -> path.matches(".*/(hidden|wrong|correct|reference(?!/specifications))/.*"));
  }
}
