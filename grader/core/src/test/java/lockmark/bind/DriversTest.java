package lockmark.bind;

import static lockmark.bind.Fixtures.files;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lockmark.api.Subject;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Operation.Value;
import lockmark.shape.Naming;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriversTest {
  /** Its operation {@code total} gives what the submission's {@code sum} returns for {5}. */
  private static final String DRIVER =
      """
      import java.util.*;
      import java.util.function.Function;

      class SumDriver {
        private record Job(int[] values) {}
        private final Solution solution;

        SumDriver(int threads) {
          int cutoff = Math.abs(Helper.NINE);
          solution = new Solution(threads, cutoff);
        }

        int total() {
          List<Job> jobs = new ArrayList<>(List.of(new Job(new int[] {5})));
          Function<Job, int[]> open = Job::values;
          return solution.sum(open.apply(jobs.get(0)));
        }

        int mark(int id) {
          return through(id);
        }

        private int through(int id) {
          return solution.note(id, 3);
        }
      }""";

  private static final String NOTE = " int note(int id, int value) { return value + id; } }";
  private static final String WHOLE =
      " { int n; NAME(int a, int b) { n = a; } int sum(int[] v) { return n; }" + NOTE;

  private static Bound bind(@Nullable String expression, String... parts) throws Rejection {
    Shape shape =
        new Shape(
            "sum",
            new Shape.Creation(List.of("threads"), false, false, null, expression),
            List.of(member("total"), member("mark")),
            new Shape.Driver(
                "SumDriver",
                DRIVER,
                new TreeMap<>(Map.of("sum", List.of("addUp"), "note", List.<String>of())),
                List.of("threads", "cutoff"),
                false),
            Naming.of("sum"));
    List<SourceFile> sources = new ArrayList<>(files(parts));
    sources.add(
        new SourceFile("Helper.java", "class Helper { static int NINE = Math.max(9, 0); }")
            .asSupplied());
    return Binder.bind(sources, shape, null);
  }

  private static Shape.Member member(String name) {
    return new Shape.Member(
        new Operation(name, List.of(), Value.NUMBER, null), List.of(name), false);
  }

  private static long total(Bound bound) throws Throwable {
    return Fixtures.start(bound).call(0, 0, 0, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      79  | S(int a, int b) { n = 10 * a + b; } int sum
      79  | S(int threshold, int workers) { n = 10 * workers + threshold; } int addUp
      79  | S(Object threshold, int a) { n = 10 * a + (Integer) threshold; } int sum
      7   | S(int threads) { n = threads; } int SUM
      9   | S(int threshold) { n = threshold; } int parallelSum
      0   | static int foldAll
      12  | static class Log { int five = 5; } S(int threads, Log log) { n = threads + log.five; } int sum
      794 | S(int threads, int cutoff, long splits) { n = 100 * threads + 10 * cutoff + (int) splits; } int sum
      """)
  void bindsLikeTheRest(int expected, String head) throws Throwable {
    String source = "class S { static int n; " + head + "(int[] v) { return n; }" + NOTE;
    assertThat(total(bind(null, "S.java", source))).isEqualTo(expected);
  }

  @Test
  void leavesOutAThreadIdThatIsNotTaken() throws Throwable {
    String source = "class S { int sum(int[] v) { return v[0]; } int note(int v) { return v; } }";
    assertThat(Fixtures.start(bind(null, "S.java", source)).call(1, 2, 0, 0, 0)).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"byte", "Short", "Long", "long", "Integer"})
  void convertsANumberToTheTypeThatIsTaken(String type) throws Throwable {
    String source =
        "class S { int sum(int[] v) { return 0; } int note(int id, %s v) { return v > 2 ? id : 0; } }";
    Subject subject = Fixtures.start(bind(null, "S.java", source.formatted(type)));
    assertThat(subject.call(1, 2, 0, 0, 0)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Job", "Function", "List", "Math", "SumDriver", "Solution"})
  void aClassThatShadowsANameInTheDriverCostsNothing(String name) throws Throwable {
    String graded = "class NAME" + WHOLE;
    assertThat(total(bind(null, "A.java", graded.replace("NAME", name)))).isEqualTo(7);
    String beside = "package p; class S".concat(WHOLE).replace("NAME", "S");
    assertThat(total(bind(null, "S.java", beside, "B.java", "package p; class " + name + " {}")))
        .isEqualTo(7);
  }

  @Test
  void aMissingMethodCostsTheOperationsThatReachIt() throws Throwable {
    Bound bound = bind(null, "S.java", "class S { int sum(int[] v) { return v[0]; } }");
    assertThat(bound.missing().operations()).containsExactly("mark");
    assertThat(bound.missing().findings().get(0).message())
        .isEqualTo("S lacks a method note with 2 parameters");
    Subject subject = Fixtures.start(bound);
    assertThat(subject.call(0, 0, 0, 0, 0)).isEqualTo(5);
  }

  @Test
  void anExpressionTakesThePlaceOfTheConstructor() throws Throwable {
    String source =
        "class S { int n; S(String s, int c) { n = s.length() + c; } int sum(int[] v) { return n; }";
    assertThat(total(bind("new Solution(\"ab\", cutoff)", "S.java", source + NOTE))).isEqualTo(11);
    assertThatThrownBy(() -> bind(null, "S.java", source.replace("int c", "int c, S o") + NOTE))
        .hasMessageContaining("lacks a constructor that takes (threads, cutoff)");
  }
}
