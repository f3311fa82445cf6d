package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExploreCommandTest {
  private static final String MAIN =
      """
      import java.util.concurrent.*;
      import java.util.concurrent.atomic.*;
      public class Demo {
        static int plain;
        static volatile int count;
        static final AtomicInteger atomic = new AtomicInteger();
        static void both(Runnable task) throws Exception {
          Thread other = new Thread(task);
          other.start();
          task.run();
          other.join();
        }
        public static void main(String[] args) throws Exception { %s }
      }
      """;
  private static final String LOST_UPDATE = "both(() -> count++); assert count == 2 : count;";

  @TempDir Path folder;

  private Path program(String body) throws IOException {
    return Files.writeString(folder.resolve("Demo.java"), MAIN.formatted(body));
  }

  private static Report explore(Path path) throws IOException {
    return Run.of("explore", path, "--json", "-").report();
  }

  private static Map<String, Status> statuses(Report report) {
    var details = (Details.Exploration) report.stage(Stage.EXPLORE).details();
    return details.checks().stream()
        .collect(
            toMap(
                check -> (check.name() + " " + check.promise()).strip(), Details.Coverage::status));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data-race | both(() -> plain++);",
        "wrong-result | " + LOST_UPDATE,
        "data-race | java.util.stream.IntStream.range(0, 4).parallel().forEach(i -> plain++);",
        "wrong-result | long t = System.nanoTime(); while (System.nanoTime() - t < 5_000_000) { Thread.sleep(3); } assert false;",
        "exception | new Thread(() -> plain = 1 / count).start(); count = 1;",
        "deadlock | new Thread(() -> { while (count == 0) {} }).start();",
        "deadlock | Executors.newSingleThreadExecutor().submit(() -> 1).get();",
        "sandbox-violation | new java.io.File(\"missing\").exists();"
      })
  void findsEachSortOfFault(String kind, String body) throws IOException {
    Finding finding = Run.firstError(explore(program(body)));
    assertThat(finding.kind()).hasToString(kind);
    assertThat(finding.file()).isEqualTo("Demo.java");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "both(atomic::incrementAndGet); assert atomic.get() == 2;",
        "var l = new java.util.concurrent.locks.StampedLock(); both(() -> { long s = l.tryOptimisticRead(); int seen = plain; assert !l.validate(s) || seen % 2 == 0; s = l.writeLock(); plain++; plain++; l.unlock(s); });",
        "var own = new InheritableThreadLocal<int[]>() { protected int[] childValue(int[] p) { return p.clone(); } }; own.set(new int[1]); both(() -> own.get()[0]++);",
        "Thread t = new Thread(() -> { while (true) { count = 1; } }); t.setDaemon(true); t.start();",
        "Thread[] all = new Thread[128]; for (int i = 0; i < 128; i++) { (all[i] = new Thread(atomic::incrementAndGet)).start(); } for (Thread t : all) { t.join(); } assert atomic.get() == 128;"
      })
  void passesCorrectPrograms(String body) throws IOException {
    Run run = Run.of("explore", program(body), "--budget", 20_000);
    assertThat(run.status()).as(run.out()).isZero();
  }

  @Test
  void aFaultHasAPageAndReplaysUntilItIsMended() throws IOException {
    Path report = folder.resolve("report.json");
    Path page = folder.resolve("report.html");
    assertThat(Run.of("explore", program(LOST_UPDATE), "--json", report, "--html", page).status())
        .isEqualTo(1);
    assertThat(page).content(UTF_8).contains("an assertion failed");
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Run.HOME.resolve("docs/schemas/report.schema.json")));
    assertThat(schema.validate(Files.readString(report), InputFormat.JSON)).isEmpty();
    assertThat(Run.of("replay", report, program(LOST_UPDATE)).out())
        .contains("the recorded schedule still fails");
    assertThat(Run.of("replay", report, program("both(atomic::incrementAndGet);")).status())
        .isZero();
  }

  @Test
  void aRaceInAMethodReferenceIsOnTheLineThatHasIt() throws IOException {
    Path program =
        program(
            "var all = new java.util.IntSummaryStatistics(); java.util.stream.IntStream.range(0, 8).parallel().forEach(all::accept);");
    assertThat(Run.of("explore", program).out())
        .contains("error[data-race]", "<- races with it")
        .doesNotContain("outside the");
  }

  @Test
  void initializersThatWaitForEachOtherAreNamed() throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("Cycle.java"),
            """
      public class Cycle {
        static class Egg { static final Object FROM = Hen.FROM; }
        static class Hen { static final Object FROM = Egg.FROM; }
        public static void main(String[] args) {
          new Thread(() -> System.out.println(Egg.FROM)).start();
          System.out.println(Hen.FROM);
        }
      }
      """);
    assertThat(Run.of("explore", program).out())
        .contains("waits for class Egg", "waits for class Hen", "static initializer");
  }

  @Test
  void theJdksOwnTasksNeverRace() throws IOException {
    assertThat(
            Run.of(
                    "explore",
                    program("java.util.Arrays.parallelPrefix(new long[64], Long::sum);"),
                    "--budget",
                    4000)
                .status())
        .isZero();
  }

  @Test
  void theCellsOfAnAccumulatorNeverRace() throws IOException {
    Path program =
        program(
            "var sum = new java.util.concurrent.atomic.LongAccumulator((x, y) -> x + y, 0); Runnable adds = () -> { for (int i = 1; i < 5; i++) { sum.accumulate(i); assert sum.get() >= i; } }; new Thread(adds).start(); both(adds);");
    assertThat(Run.of("explore", program, "--budget", 20_000).out()).contains("PASS");
  }

  @Test
  void aSuiteMayAddNothingToTheListedTests() throws IOException {
    Files.writeString(
        folder.resolve("Old.java"),
        """
      import junit.framework.*;
      public class Old extends TestCase {
        public void testNothingIsThrown() {}
        static Test all(Class<? extends TestCase> type) { return new TestSuite(type); }
        public static Test suite() { return all(Old.class); }
      }
      """);
    Run run = Run.of("explore", folder);
    assertThat(run.out()).contains("testNothingIsThrown", "PASS");
  }

  @Test
  void mainGetsItsArguments() throws IOException {
    Path program = program("assert args[0].equals(\"-n\");");
    assertThat(Run.of("explore", program, "--", "-n").status()).isZero();
    assertThat(Run.of("explore", program, "--", "other").status()).isEqualTo(1);
  }

  @Test
  void runsJunit3And4And5AndNamesWhatCannotRun() throws IOException {
    Files.writeString(
        folder.resolve("Three.java"),
        """
        public class Three extends junit.framework.TestCase {
          int ready;
          protected void setUp() { ready = 1; }
          public void testSetUp() { assertEquals(1, ready); }
        }
        """);
    Files.writeString(
        folder.resolve("Four.java"),
        """
        public class Four {
          @org.junit.Test(expected = IllegalMonitorStateException.class, timeout = 1000)
          public void unowned() { notify(); }
        }
        """);
    Files.writeString(
        folder.resolve("Five.java"),
        """
        import org.junit.jupiter.api.*;
        class Five {
          volatile int count;
          @org.junit.jupiter.params.ParameterizedTest
          @org.junit.jupiter.params.provider.ValueSource(booleans = {true, false})
          void counts(boolean waits) throws Exception {
            Thread other = new Thread(() -> count++);
            other.start();
            if (waits) { other.join(); }
            count++;
            other.join();
            Assertions.assertEquals(2, count);
          }
          @Test void onDisk(@org.junit.jupiter.api.io.TempDir java.nio.file.Path path) {}
        }
        """);
    Report report = explore(folder);
    assertThat(statuses(report))
        .containsOnly(
            entry("Three#testSetUp", Status.PASSED),
            entry("Four#unowned", Status.PASSED),
            entry("Five#counts [1] true", Status.PASSED),
            entry("Five#counts [2] false", Status.FAILED),
            entry("Five#onDisk", Status.INCONCLUSIVE));
    assertThat(Run.firstError(report).message()).contains("expected: <2> but was: <1>");
    assertThat(Run.of("explore", folder, "--test", "Four", "--test", "Five#onDisk").status())
        .isEqualTo(3);
  }
}
