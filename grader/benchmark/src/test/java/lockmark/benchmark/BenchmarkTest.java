package lockmark.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.intake.SourceFile;
import lockmark.mutation.Mutants;
import lockmark.mutation.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A slice of each benchmark. */
class BenchmarkTest {
  private final StringWriter out = new StringWriter();

  private int run(String... arguments) {
    return BenchmarkMain.run(new PrintWriter(out), arguments);
  }

  @Test
  void everyMutantIsKilledOrExplained() {
    int status = run("mutants", "--verbose", "--kills-only", "peterson-lock", "tas-lock");

    assertThat(status).as(out.toString()).isZero();
    assertThat(out.toString())
        .contains("swap\tlock: flag[me].set(true); <> victim = me;\tmutual-exclusion")
        .contains("split-atomic\tlock: held.getAndSet(true)\tmutual-exclusion");
  }

  @Test
  void killedMutantsAreRepairedAndLocated() {
    assertThat(run("mutants", "tas-lock")).as(out.toString()).isZero();
    assertThat(out.toString())
        .containsPattern("verified repair: ([1-9]) of \\1 killed")
        .containsPattern("within 2 lines of the slip: ([1-9]) of \\1 killed");
  }

  @Test
  void thePartsHoldEachMutantOnce() {
    List<String> keys = IntStream.range(0, 50).mapToObj(i -> "mutant " + i).toList();

    assertThat(
            Stream.of("1/3", "2/3", "3/3")
                .map(MutantShare::parse)
                .flatMap(part -> keys.stream().filter(part::holds)))
        .containsExactlyInAnyOrderElementsOf(keys);
    assertThat(run("mutants", "--part", "4/3", "tas-lock")).isEqualTo(2);
  }

  @Test
  void tracesAreCounted() {
    assertThat(run("traces", "tas-lock")).as(out.toString()).isZero();
    assertThat(out.toString()).containsPattern("rows as shown: median \\d+, longest \\d+");
  }

  @Test
  void aSlipIsWhereTheMutantDiffers() {
    List<SourceFile> reference =
        List.of(new SourceFile("A.java", "class A { void f() { x(); notify(); y(); } }"));
    Variant dropped =
        Mutants.of(reference).stream()
            .filter(one -> one.operator().equals("drop-wake-up"))
            .findFirst()
            .orElseThrow();

    int line = Mutants.changedLines(reference, dropped).first();

    assertThat(dropped.sources().get(0).text().lines().toList().get(line - 1).strip())
        .isEqualTo("y();");
  }

  @Test
  void noRewriteChangesAVerdict() {
    int status = run("rewrites", "peterson-lock");

    assertThat(status).as(out.toString()).isZero();
    assertThat(out.toString())
        .containsPattern("([1-9]\\d) of \\1 rewrites pass")
        .containsPattern("([1-9]\\d+) of \\1 rewrites of wrong samples still fail");
  }

  @Test
  void unexplainedSurvivorsAndStaleExplanationsFail(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("assignment.yaml"), "formatVersion: 1\nfamily: counter\nmayUse: monitors\n");
    Path reference = Files.createDirectory(folder.resolve("reference"));
    Files.writeString(
        reference.resolve("Counter.java"),
        """
        public class Counter {
          private volatile int value;
          public synchronized int getAndIncrement() { return value++; }
        }
        """);
    Files.writeString(
        reference.resolve("survivors.tsv"),
        "drop-synchronized\tgetAndIncrement: the method\tnot so\n");

    assertThat(run("mutants", "--kills-only", folder.toString())).isEqualTo(1);
    assertThat(out.toString())
        .contains("unexplained survivor\tdrop-volatile\tCounter: private volatile int value;")
        .contains("stale explanation\tdrop-synchronized\tgetAndIncrement: the method");
  }

  @Test
  void anExplanationNeedsAReason(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("survivors.tsv"), "swap\tlock: a(); <> b();\t\n");

    assertThatThrownBy(() -> Survivors.explained(folder)).hasMessageContaining("a reason");
  }

  @Test
  void keysAreDistinctAndOutlastChangesOfLayout() {
    String text = "class A { void f() { notify(); notify(); } }";

    assertThat(keys(text))
        .hasSize(3)
        .doesNotHaveDuplicates()
        .isEqualTo(keys(text.replace("{", "{\n// a remark\n")));
  }

  private static List<String> keys(String text) {
    return Mutants.of(List.of(new SourceFile("A.java", text))).stream().map(Variant::key).toList();
  }
}
