package samples;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.*;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.annotation.*;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.condition.*;

class Five {
  @Retention(RetentionPolicy.RUNTIME) @Test @Tag("quick")
  @interface Quick {}

  interface Contract {
    @BeforeAll static void contractOnce() { Log.add("contractOnce"); }
    @AfterAll static void contractDone() { Log.add("contractDone"); }
    @BeforeEach default void contractBefore() { Log.add("contractBefore"); }
    @AfterEach default void contractAfter() { Log.add("contractAfter"); }
    @Test default void fromInterface() { Log.add("fromInterface"); }
  }

  abstract static class Base {
    @BeforeAll static void once() { Log.add("baseOnce"); }
    @AfterAll static void baseDone() { Log.add("baseDone"); }
    @BeforeEach void baseBefore() { Log.add("baseBefore"); }
    @BeforeEach void unmarked() { Log.add("never"); }
    @AfterEach void baseAfter() { Log.add("baseAfter"); }
    @Test void inherited() { Log.add("inherited"); }
    @Test void overridden() { Log.add("never"); }

    @Nested class InheritedNest {
      @Test void test() { Log.add("nest in", Base.this.getClass().getSimpleName()); }
    }
  }

  @Tag("slow")
  static class LifeCycle extends Base implements Contract {
    LifeCycle(TestInfo info) { Log.add("new", info.getDisplayName().endsWith("LifeCycle")); }
    @BeforeAll static void once() { Log.add("once"); }
    @AfterAll static void done() { Log.add("done", Thread.currentThread().isInterrupted()); }
    @BeforeEach void alpha() { Log.add("alpha"); }
    @BeforeEach void zulu() { Log.add("zulu"); }
    @BeforeEach void somethingLonger() { Log.add("somethingLonger"); }
    @AfterEach void kilo() { Log.add("kilo"); }
    @AfterEach void anotherLongName() { Log.add("anotherLongName"); }
    @Override void unmarked() { Log.add("never"); }
    @Override void overridden() { Log.add("never"); }
    @Quick void composed(TestInfo info, TestReporter reporter) {
      reporter.publishEntry("a", "b");
      Log.add(info.getDisplayName(), new TreeSet<>(info.getTags()), info.getTestMethod().get().getName());
    }
    @Test @DisplayName("a name") void named(TestInfo info) { Log.add(info.getDisplayName()); }
    @Test void asserts() { assertAll(() -> assertEquals(1, 2), () -> assertTrue(true)); }
    @Test void expects() { assertThrows(IllegalStateException.class, () -> { throw Log.boom("lambda"); }); }
    @Test void inTime() { assertTimeout(Duration.ofMinutes(10), () -> Log.add("inTime")); }
    @Test void assumes() { assumeTrue(false); }
    @Test void assumesTheOldWay() { org.junit.Assume.assumeTrue(false); }
    @Test void interrupts() { Thread.currentThread().interrupt(); }
    @Test @Timeout(value = 1, unit = TimeUnit.MILLISECONDS) void late() throws Exception { Thread.sleep(200); }
    @RepeatedTest(1) void repeated(TestInfo info) { Log.add(info.getDisplayName()); }
    @RepeatedTest(3) void numbered(RepetitionInfo info) { Log.add(info.getCurrentRepetition(), info.getTotalRepetitions()); }

    @Nested class Inner {
      Inner() { Log.add("new inner"); }
      @BeforeAll static void innerOnce() { Log.add("innerOnce"); }
      @BeforeEach void before() { Log.add("inner before"); }
      @AfterEach void after() { Log.add("inner after"); }
      @Test void test() { throw Log.boom("inner"); }

      @Nested @TestInstance(TestInstance.Lifecycle.PER_CLASS) class Deepest {
        Deepest() { Log.add("new deepest"); }
        @BeforeAll void deepOnce() { Log.add("deepOnce"); }
        @AfterAll void deepDone() { Log.add("deepDone"); }
        @Test void test() { Log.add("deepest"); }
      }
    }
  }

  static class Conditional {
    @Test @Disabled void disabled() { fail(); }
    @Test @EnabledOnOs(OS.AIX) void aix() { Log.add("aix"); }
    @Test @DisabledOnOs(OS.AIX) void notAix() { Log.add("notAix"); }
    @Test @EnabledOnOs({OS.LINUX, OS.MAC}) void unix() { Log.add("unix"); }
    @Test @EnabledOnJre(JRE.JAVA_8) void eight() { Log.add("eight"); }
    @Test @DisabledOnJre(versions = 17) void notSeventeen() { Log.add("notSeventeen"); }
    @Test @EnabledForJreRange(min = JRE.JAVA_21) void recent() { Log.add("recent"); }
    @Test @EnabledForJreRange(minVersion = 11, maxVersion = 20) void middle() { Log.add("middle"); }
    @Test @EnabledIfSystemProperty(named = "samples.unset", matches = ".*") void property() { fail(); }
    @Test @DisabledIfEnvironmentVariable(named = "SAMPLES_UNSET", matches = ".*") void variable() { Log.add("variable"); }
  }

  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class PerClass {
    int count;
    PerClass() { Log.add("new"); }
    @BeforeAll void once() { count++; }
    @AfterAll void done() { Log.add("done", count); }
    @Test void test() { Log.add("test", count++); }
    @Nested class Inner { @Test void test() { Log.add("inner", count++); } }
  }

  static class BadBefore {
    @BeforeEach void a() { throw Log.boom("before"); }
    @BeforeEach void b() { Log.add("never"); }
    @AfterEach void c() { throw Log.boom("after"); }
    @AfterEach void d() { Log.add("d"); }
    @Test void test() { Log.add("never"); }
  }

  static class BadAfter {
    @AfterEach void after() { throw Log.boom("after"); }
    @Test void assumes() { assumeTrue(false); }
  }

  static class BadClass {
    @BeforeAll static void once() { throw Log.boom("once"); }
    @AfterAll static void done() { Log.add("done"); }
    @Test void test() { Log.add("never"); }
  }

  static class BadConstructor {
    BadConstructor() { throw Log.boom("constructor"); }
    @AfterEach void after() { Log.add("never"); }
    @AfterAll static void done() { Log.add("done"); }
    @Test void test() { Log.add("never"); }
  }

  @Timeout(value = 1, unit = TimeUnit.MILLISECONDS)
  static class Hurried {
    @Test @Timeout(600) void ownLimit() throws Exception { Thread.sleep(5); Log.add("ownLimit"); }
    @Nested class Inner { @Test void late() throws Exception { Thread.sleep(200); } }
  }

  static class Factories {
    @BeforeEach void before() { Log.add("before"); }
    @AfterEach void after() { Log.add("after"); }
    @TestFactory Stream<DynamicNode> tree() {
      return Stream.<DynamicNode>of(
              dynamicTest("one", () -> Log.add("one")),
              dynamicContainer("box", List.of(
                  dynamicTest("two", () -> { throw Log.boom("two"); }),
                  dynamicTest("three", () -> assumeTrue(false)))))
          .onClose(() -> Log.add("closed"));
    }
    @TestFactory DynamicTest single() { return dynamicTest("single", () -> Log.add("single")); }
  }
}
