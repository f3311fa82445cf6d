package lockmark.entry;

import static java.util.stream.Collectors.joining;
import static lockmark.entry.Projects.JUPITER;
import static lockmark.entry.Projects.ends;
import static lockmark.entry.Projects.file;
import static lockmark.entry.Projects.find;
import static lockmark.entry.Projects.names;
import static lockmark.entry.Projects.refusal;
import static lockmark.entry.Projects.run;
import static lockmark.entry.Projects.statuses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lockmark.compile.Javac;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.junit.jupiter.api.Test;

/** Which tests are found in a project, and what is said of those that are not run. */
class TestsTest {
  private static final SourceFile COUNTER =
      file(
          "src/main/java/c/Counter.java",
          "package c; class Counter { public static void main(String[] a) {} }");
  private static final SourceFile COUNTER_TEST =
      file(
          "src/test/java/c/CounterTest.java",
          "package c; "
              + JUPITER
              + """
              class CounterTest {
                @Test void starts() { new Counter(); }
                @Test void adds() {}
                @Nested class Full { @Test void wraps() {} }
              }""");
  private static final SourceFile MOCKING =
      file(
          "src/test/java/c/MockTest.java",
          "package c; "
              + JUPITER
              + "\nimport org.mockito.Mock; class MockTest { @Test void t() {} }");

  @Test
  void testsComeBeforeMainsAndABrokenOneIsNamed() throws Exception {
    EntryPoints project =
        find(
            COUNTER,
            COUNTER_TEST,
            MOCKING,
            file("notes/Draft.java", "class Draft { oops"),
            file(
                "src/test/java/c/NeedsDraftTest.java",
                JUPITER + "class NeedsDraftTest { @Test void t() { new Draft(); } }"),
            file("src/test/java/c/Torn.java", JUPITER + "clas Torn {\n @Test void t() {} }"),
            file("src/test/java/c/Heir.java", "package c; class Heir extends CounterTest {}"));

    assertThat(names(project))
        .containsExactly(
            "NeedsDraftTest",
            "Torn",
            "CounterTest#starts",
            "CounterTest#adds",
            "CounterTest.Full#wraps",
            "Heir#starts",
            "Heir#adds",
            "Heir.Full#wraps",
            "MockTest");
    assertThat(statuses(project).get(8))
        .isEqualTo(
            "MockTest CANNOT_RUN it does not compile: "
                + MOCKING.path()
                + ":2: package org.mockito does not exist");
    assertThat(project.entries().get(3))
        .isEqualTo(
            new Entry(
                "CounterTest#adds",
                "c.CounterTest#adds",
                "c.CounterTest",
                "adds",
                3,
                Entry.Kind.TEST,
                false,
                COUNTER_TEST.path(),
                3,
                Entry.Status.RUNNABLE,
                null,
                List.of()));
    assertThat(project.compileErrors())
        .extracting(Finding::file)
        .contains("notes/Draft.java", MOCKING.path());
    assertThat(run(project, "MockTest").get(0).thrown())
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(ends(project, "Heir.Full#wraps")).containsExactly("ok");
  }

  @Test
  void ifNoTestCompilesTheErrorsAreTheResult() {
    assertThat(refusal(Selection.DEFAULT, COUNTER, MOCKING).kind()).isEqualTo(Kind.COMPILE_ERROR);
    assertThat(refusal(Selection.ofTests("MockTest#t"), COUNTER, COUNTER_TEST, MOCKING).kind())
        .isEqualTo(Kind.COMPILE_ERROR);
  }

  @Test
  void aClassOrMethodIsSelected() throws Exception {
    SourceFile heir = file("Heir.java", "package c; class Heir extends CounterTest {}");
    Selection selection =
        Selection.ofTests(
            "CounterTest#adds", "c.CounterTest$Full", "CounterTest#wraps", "Heir.Full#wraps");

    assertThat(names(find(selection, COUNTER, COUNTER_TEST, MOCKING, heir)))
        .containsExactly("CounterTest#adds", "CounterTest.Full#wraps", "Heir.Full#wraps");
  }

  @Test
  void aWrongSelectionListsTheCandidates() {
    assertThat(refusal(Selection.ofTests("CountTest"), COUNTER, COUNTER_TEST).hint())
        .startsWith("choose with --test c.CounterTest");
    assertThat(refusal(Selection.ofTests("Counter"), COUNTER, COUNTER_TEST).message())
        .isEqualTo("Counter has no tests that JUnit would run");
    assertThat(refusal(Selection.ofTests("CounterTest#ads"), COUNTER, COUNTER_TEST).hint())
        .contains("--test c.CounterTest#adds");
    assertThat(
            refusal(new Selection(null, List.of(), List.of("4")), COUNTER, COUNTER_TEST).message())
        .isEqualTo("tests take no program arguments");
  }

  @Test
  void aTestNeverGetsAnotherExercisesClass() throws Exception {
    String test = JUPITER + "class %s { @Test void t() { throw new Error(Box.name()); } }";
    String box = "class Box { static String name() { return \"%s\"; } }";
    SourceFile[] files = {
      file("one/ATest.java", test.formatted("ATest")), file("one/Box.java", box.formatted("one")),
      file("two/BTest.java", test.formatted("BTest")), file("two/Box.java", box.formatted("two"))
    };

    EntryPoints both = find(files);

    assertThat(ends(both, "ATest#t")).containsExactly("one");
    assertThat(statuses(both).get(1)).startsWith("BTest CANNOT_RUN it needs Box from two/Box.java");
    assertThat(ends(find(Selection.ofTests(both.entries().get(1).selector()), files), "BTest#t"))
        .containsExactly("two");
  }

  @Test
  void aProjectsOwnClassHidesTheJdksFromItsTests() throws Exception {
    EntryPoints project =
        find(
            file(
                "src/main/java/Semaphore.java",
                "class Semaphore { Semaphore(int n) { throw new Error(\"mine\"); } }"),
            file(
                "src/test/java/T.java",
                JUPITER
                    + "import java.util.concurrent.*; class T { @Test void t() { new Semaphore(1); } }"));

    assertThat(ends(project, "T#t")).containsExactly("mine");
  }

  @Test
  void whatJupiterWouldSkipOrNeedsMoreIsNamed() throws Exception {
    String text =
        """
        import org.junit.jupiter.api.extension.*;
        class T {
          static class Hook implements Extension {}
          @Test @Disabled("flaky") void a() {}
          @Test private void b() {}
          @Test int c() { return 0; }
          @Test @ExtendWith(Hook.class) void d() {}
          @Test void e(@org.junit.jupiter.api.io.TempDir java.nio.file.Path p) {}
          @Test void f(int n) {}
          @ParameterizedTest @CsvFileSource(resources = "x") void g(int n) {}
          @ParameterizedTest @MethodSource("none") void h(int n) {}
          @Test @org.junit.jupiter.api.condition.EnabledIf("x") void i() {}
          @TestTemplate void j() {}
          class Forgot { @Test void k() {} }
          @Nested class Hooked { @RegisterExtension Hook hook; @Test void l() {} }
          @Nested class Wrong { @BeforeAll void once() {} @Test void m() {} }
        }""";

    assertThat(statuses(find(file("T.java", JUPITER + text))))
        .containsExactly(
            "T#a DISABLED @Disabled: flaky",
            "T#b DISABLED JUnit ignores a test method that is private or static",
            "T#c DISABLED JUnit ignores a @Test that returns a value",
            "T#d CANNOT_RUN the extension Hook is not supported",
            "T#e CANNOT_RUN it uses @TempDir, and the explorer has no files",
            "T#f CANNOT_RUN nothing provides the int parameter of f",
            "T#g CANNOT_RUN @CsvFileSource is not supported",
            "T#h CANNOT_RUN @MethodSource names none, but there is no such static method without parameters",
            "T#i CANNOT_RUN @EnabledIf is not supported",
            "T#j CANNOT_RUN @TestTemplate is not supported",
            "T.Forgot#k DISABLED JUnit ignores an inner class without @Nested",
            "T.Hooked#l CANNOT_RUN @RegisterExtension is not supported",
            "T.Wrong#m CANNOT_RUN JUnit requires that the @BeforeAll method once be static");
  }

  @Test
  void whatOlderJUnitWouldSkipOrNeedsMoreIsNamed() throws Exception {
    String text =
        """
        import org.junit.*;
        public class T {
          public static class A { @Rule public org.junit.rules.TemporaryFolder f; @Test public void t() {} }
          @org.junit.runner.RunWith(org.junit.experimental.theories.Theories.class) public static class B {}
          public static class C { @Before void before() {} @Test public void t() {} }
          public static class D extends junit.framework.TestCase { void testHidden() {} @Test public void u() {} }
        }""";

    assertThat(statuses(find(file("T.java", text))))
        .containsExactly(
            "T.A#t CANNOT_RUN it uses a TemporaryFolder, and the explorer has no files",
            "T.B CANNOT_RUN the runner Theories is not supported",
            "T.C#t CANNOT_RUN JUnit requires that the @Before method before be public",
            "T.D#testHidden CANNOT_RUN JUnit requires that the method be public",
            "T.D#u DISABLED JUnit ignores @Test in a class that extends TestCase");
  }

  @Test
  void aSuiteMethodAddsTheTestsThatOnlyItCanMake() throws Exception {
    String text =
        """
        import junit.framework.*;
        public class T {
          public static class Plain extends TestCase {
            public static Test suite() { return new TestSuite(Plain.class); }
            public void testIt() {}
          }
          public static class More extends TestCase {
            public More(String name) { super(name); }
            public static Test suite() {
              TestSuite suite = new TestSuite(More.class);
              suite.addTest(new More("extra"));
              return suite;
            }
            public void testIt() {}
            public void extra() { fail("extra ran"); }
          }
          public static class Wrapped extends TestCase {
            static boolean ready;
            public static Test suite() {
              return new junit.extensions.TestSetup(new TestSuite(Wrapped.class)) {
                protected void setUp() { ready = true; }
              };
            }
            public void testA() { assertTrue(ready); ready = false; }
            public void testB() { assertTrue(ready); ready = false; }
          }
        }""";

    EntryPoints project = find(file("T.java", text));

    assertThat(names(project))
        .containsExactly("T.More#suite", "T.More#testIt", "T.Plain#testIt", "T.Wrapped#suite");
    assertThat(ends(project, "T.More#suite")).containsExactly("[1] T$More#extra extra ran");
    assertThat(ends(project, "T.Wrapped#suite"))
        .containsExactly("[1] T$Wrapped#testA ok", "[2] T$Wrapped#testB ok");
  }

  @Test
  void casesAreDescribedAndComeToAnEndWhateverFails() throws Exception {
    String text =
        """
        class T {
          @ParameterizedTest @CsvSource({"1, plain", "4, fair"}) void csv(int n, String mode) {}
          @RepeatedTest(50) void repeated() {}
          @ParameterizedTest @MethodSource void empty(int n) {}
          static List<Integer> empty() { return List.of(); }
          @ParameterizedTest @MethodSource void tears(int n) {}
          static Stream<Integer> tears() { return Stream.of(1, 0, 1).map(n -> 1 / n); }
          @ParameterizedTest @MethodSource void objects(Object o) {}
          static List<Object> objects() { return List.of(new Object(), new int[] {1}, (Runnable) () -> {}); }
          @Nested class Unready {
            @BeforeAll static void once() { throw new Error("unready"); }
            @ParameterizedTest @ValueSource(ints = {1, 2}) void t(int n) {}
          }
        }""";

    EntryPoints project = find(file("T.java", JUPITER + text));

    assertThat(ends(project, "T#csv")).containsExactly("[1] 1, \"plain\" ok", "[2] 4, \"fair\" ok");
    assertThat(ends(project, "T#repeated")).containsExactly("ok");
    assertThat(ends(project, "T#empty"))
        .containsExactly("the sources of this parameterized test give no arguments");
    assertThat(ends(project, "T#tears")).containsExactly("[1] 1 ok", "/ by zero");
    assertThat(ends(project, "T#objects"))
        .containsExactly("[1] Object ok", "[2] [1] ok", "[3] a lambda ok");
    assertThat(ends(project, "T.Unready#t")).containsExactly("unready");
  }

  @Test
  void timeLimitsStartNoThread() throws Exception {
    String text =
        """
        import org.junit.*; import org.junit.rules.*;
        public class T {
          static final Thread CALLER = Thread.currentThread();
          @ClassRule public static Timeout all = Timeout.seconds(600);
          @Rule public TestRule each = RuleChain.outerRule(Timeout.seconds(600));
          @Test(timeout = 600_000) public void same() { Assert.assertSame(CALLER, Thread.currentThread()); }
          @Test(timeout = 1) public void late() throws Exception { Thread.sleep(5); }
        }""";

    EntryPoints project = find(file("T.java", text));

    assertThat(ends(project, "T#same")).containsExactly("ok");
    assertThat(ends(project, "T#late"))
        .containsExactly("the test ran for longer than its time limit of 1 ms");
  }

  @Test
  void manyTestsKeepTheirNumbersAndOnlyTheUsersClassesNameASource() throws Exception {
    String methods =
        IntStream.range(0, 200)
            .mapToObj(i -> "@Test void t%d() { Assertions.fail(\"%d\"); }\n".formatted(i, i))
            .collect(joining());

    EntryPoints project = find(file("T.java", JUPITER + "class T {" + methods + "}"));

    for (int i : new int[] {0, 63, 64, 199}) {
      assertThat(ends(project, "T#t" + i)).containsExactly("" + i);
    }
    Map<String, byte[]> all = new TreeMap<>(project.libraries());
    all.putAll(project.classes());
    assertThat(new UserClasses(all).all())
        .filteredOn(type -> !type.file().isEmpty())
        .extracting(UserClass::name)
        .containsExactly("T");
    assertThat(all.keySet())
        .noneMatch(name -> name.startsWith("lockmark") || name.startsWith("java"));
    assertThat(all.values().stream().mapToInt(bytes -> bytes.length).sum()).isLessThan(1 << 20);
  }

  @Test
  void theTestLibrariesStayOutOfACheck() throws Exception {
    List<SourceFile> old =
        List.of(file("T.java", "public class T { @org.junit.Test public void t() {} }"));
    EntryPoints.find(old, Selection.DEFAULT);

    assertThatThrownBy(() -> Javac.compile(old)).isInstanceOf(Rejection.class);
    assertThatThrownBy(() -> Javac.compileTests(old)).isInstanceOf(Rejection.class);
    assertThat(
            Javac.compileTests(List.of(file("T.java", JUPITER + "class T { @Test void t() {} }"))))
        .containsKey("T");
  }
}
