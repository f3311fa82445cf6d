package lockmark.bind;

import static lockmark.bind.Fixtures.bind;
import static lockmark.bind.Fixtures.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockmark.api.Subject;
import lockmark.api.Workers;
import lockmark.intake.Rejection;
import lockmark.shape.Shape;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdapterTest {
  /** Locks in these tests note what they were given, and {@code tell} throws it back. */
  private static final String NOTES =
      " static String s = \"\"; static void tell(Object o) { throw new Error(s + o); } }";

  @AfterEach
  void forgetWorker() {
    Workers.become(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3   | L() {} L(int n) { s += n; } void lock() {} void unlock() { tell(""); }
      18  | L(int minDelay, long maxDelay) { s += minDelay + "" + maxDelay; } void lock() {} void unlock() { tell(""); }
      23  | L(int clusters, int n) { s += clusters + "" + n; } void lock() {} void unlock() { tell(""); }
      ab  | void acquire() { s += "a"; } void letGo() { tell("b"); } void init() {} private void x() {}
      22  | void request_cs(int i) { s += i; } void ReleaseCS(long i) { tell(i); }
      22  | void lock() { throw new Error(); } void lock(int i) { s += i; } void unlock() {} void unlock(int i) { tell(i); }
      t   | String lock() { return "t"; } void unlock(String t) { tell(t); }
      9   | long lock() { return 9; } void unlock(long ticket) { tell(ticket); }
      2   | int lock(int i) { return 9; } void unlock(int i) { tell(i); }
      2t  | String lock(int i) { return "t"; } void unlock(int i, String t) { tell(i + t); }
      ab  | private L(String x) {} static void lock() { s += "a"; } static void unlock() { tell("b"); }
      ab  | private L() {} void relase() { tell("b"); } void aquire() { s += "a"; }
      ab  | public void letGo() { tell("b"); } public void lock() { s += "a"; } public void reset() {}
      ab  | void readLock() { s += "a"; } void readUnlock() { tell("b"); }
      ab  | interface V { void lock(); void unlock(); } V readLock() { return new V() { public void lock() { s += "a"; } public void unlock() { tell("b"); } }; }
      1   | java.util.concurrent.locks.ReentrantLock r = new java.util.concurrent.locks.ReentrantLock() { public void unlock() { tell(getHoldCount()); } }; java.util.concurrent.locks.Lock readLock() { return r; }
      2   | void lock() { s += ThreadID.get(); } void unlock() { tell(""); }
      5   | static class ThreadID { static int get() { return 5; } } void lock() {} void unlock() { tell(ThreadID.get()); }
      2   | interface I { int getThreadId(); } void lock() {} void unlock() { tell(((I) Thread.currentThread()).getThreadId()); }
      2   | static class W extends Thread { int id; } void lock() {} void unlock() { W w = (W) Thread.currentThread(); if (w.isAlive()) s += w.id; tell(""); }
      2   | static class W extends Thread { long id() { return 8; } } W me() { return (W) Thread.currentThread(); } void lock() {} void unlock() { tell(me().id()); }
      2   | static class W extends Thread { int id; } void lock() {} void unlock() { tell(Thread.currentThread() instanceof W w ? w.id : -1); }
      """)
  void callsEachKindOfLock(String told, String members) throws Throwable {
    Subject lock = start(bind(Fixtures.LOCK, "class L { " + members + NOTES));
    Workers.become(2);
    assertThat(lock.call(0, 2, 0, 0, 0)).isEqualTo(Subject.NOTHING);
    assertThatThrownBy(() -> lock.call(1, 2, 0, 0, 0)).hasMessage(told);
  }

  @Test
  void passesOnePermitRatherThanAnId() throws Throwable {
    String source =
        "class S { S(int n) { s += n; } void acquire(int permits) { tell(permits); } void release() {}";
    Subject semaphore = start(bind(Fixtures.SEMAPHORE, source + NOTES));
    assertThatThrownBy(() -> semaphore.call(0, 2, 0, 0, 0)).hasMessage("71");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T", "C", "Object", "Number", "Integer", "Long", "int", "long", "double", "String", "Job"
      })
  void returnsTheItemThatWentIn(String type) throws Throwable {
    String source =
        """
        class S<T, C extends Comparable<C>> {
          record Job(String name, long size, boolean urgent) {}
          X top;
          boolean push(X x) { top = x; return true; }
          X pop() { return top; }
        }""";
    Subject stack = start(bind(Fixtures.STACK, source.replace("X", type)));
    assertThat(stack.call(1, 0, 0, 0, 0))
        .isEqualTo(Character.isUpperCase(type.charAt(0)) ? Subject.NULL : 0);
    for (int item : new int[] {-128, 5, 4000}) {
      assertThat(stack.call(0, 0, item, 0, 0)).isEqualTo(Subject.NOTHING);
      assertThat(stack.call(1, 0, 0, 0, 0)).isEqualTo(item);
    }
  }

  static Stream<Arguments> results() {
    return Stream.of(
        Arguments.of("Object", "Object", "new Object()", Subject.FOREIGN),
        Arguments.of("S", "S", "new S()", Subject.FOREIGN),
        Arguments.of("String", "String", "\"empty\"", Subject.FOREIGN),
        Arguments.of("long", "long", "Long.MIN_VALUE", Subject.FOREIGN + 1),
        Arguments.of("Long", "Optional<Long>", "Optional.of(4L)", 4L),
        Arguments.of("Long", "Optional<Long>", "Optional.empty()", Subject.NULL),
        Arguments.of("int", "OptionalInt", "OptionalInt.of(4)", 4L));
  }

  @ParameterizedTest
  @MethodSource("results")
  void decodesResults(String item, String result, String value, long expected) throws Throwable {
    String source =
        "import java.util.*; class S { void push(%s x) {} %s pop() { return %s; } }"
            .formatted(item, result, value);
    assertThat(start(bind(Fixtures.STACK, source)).call(1, 0, 0, 0, 0)).isEqualTo(expected);
  }

  @Test
  void honoursTheTypeArgumentOfABaseClass() throws Throwable {
    String source =
        """
        abstract class Base<T> { T top; abstract T check(T x); void push(T x) { top = check(x); } T pop() { return top; } }
        class S extends Base<Long> { Long check(Long x) { return x; } }""";
    Subject stack = start(bind(Fixtures.STACK, source));
    stack.call(0, 0, 6, 0, 0);
    assertThat(stack.call(1, 0, 0, 0, 0)).isEqualTo(6);
  }

  @Test
  void bindsMethodsInheritedFromTheJdk() throws Throwable {
    Subject set = start(bind(Fixtures.SET, "class S<T> extends java.util.HashSet<T> {}"));
    assertThat(set.call(0, 0, 6, 0, 0)).isEqualTo(Subject.TRUE);
    assertThat(set.call(0, 0, 6, 0, 0)).isEqualTo(Subject.FALSE);
  }

  @Test
  void makesAnObjectThatTheConstructorAsksFor() throws Throwable {
    Bound bound =
        bind(
            Fixtures.COUNTER,
            "class Log { int first = 4; }"
                + " class C { int n; C(Log log) { n = log.first; } int getAndIncrement() { return n++; } }");
    assertThat(bound.constructor()).isEqualTo("C(new Log())");
    assertThat(start(bound).call(0, 0, 0, 0, 0)).isEqualTo(4);
  }

  @Test
  void bindsACounterWithAStartValueAndNoGet() throws Throwable {
    Bound bound =
        bind(
            Fixtures.COUNTER,
            "class C { long n; C(long s) { n = s; } Long get_and_increment() { return n++; } }");
    assertThat(bound.constructor()).isEqualTo("C(s = 0)");
    assertThat(bound.program().methodNames())
        .isEqualTo(Map.of("getAndIncrement", "get_and_increment"));
    Subject counter = start(bound);
    assertThat(List.of(counter.call(0, 0, 0, 0, 0), counter.call(0, 0, 0, 0, 0)))
        .containsExactly(0L, 1L);
  }

  @Test
  void makesTheObjectWithTheAssignmentsExpression() throws Throwable {
    String source =
        "class B { enum Mode { FAST } int n; B(Mode m, int c) { n = c; } void add(int x) {} int pop() { return n; } }";
    Bound bound = bind(creating("new Solution(B.Mode.FAST, 10 * capacity + threads)"), source);
    assertThat(start(bound).call(1, 0, 0, 0, 0)).isEqualTo(73);
    assertThat(bound.takesArguments()).isTrue();
    assertThat(bind(creating("new B(null, 2)"), source).takesArguments()).isFalse();
    assertThatThrownBy(() -> bind(creating("new B(2)"), source))
        .isInstanceOf(Rejection.class)
        .hasMessageStartingWith("B cannot be made with new B(2)");
    assertThatThrownBy(() -> bind(creating("new B(null, capasity)"), source))
        .isNotInstanceOf(Rejection.class)
        .hasMessageContaining("the assignment's own code");
  }

  private static Shape creating(String expression) {
    var creation = new Shape.Creation(List.of("capacity"), false, true, null, expression);
    return new Shape("buffer", creation, Fixtures.BUFFER.methods());
  }

  @Test
  void saysWhetherABufferTakesItsCapacity() throws Throwable {
    String rest = "int n; void add(int x) {} int pop() { return n; } }";
    Bound sized = bind(Fixtures.BUFFER, "class B { B() {} B(int c) { n = c; } " + rest);
    assertThat(sized.takesArguments()).isTrue();
    assertThat(start(sized).call(1, 0, 0, 0, 0)).isEqualTo(7);
    assertThat(bind(Fixtures.BUFFER, "class B { " + rest).takesArguments()).isFalse();
  }
}
