package lockmark.reach;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaticStateTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static int n; void op() { n++; }",
        "static final AtomicInteger N = new AtomicInteger(); void op() { N.set(1); }",
        "static final boolean[] F = new boolean[2]; void op() { F[0] = true; }",
        "static final Object L = new Object(); void op() { synchronized (L) {} }",
        "static synchronized void op() {}",
        "static class N { N next; } static final N HEAD = new N(); void op() { HEAD.next = new N(); }",
        "static final ThreadLocal<Integer> SLOT = ThreadLocal.withInitial(() -> 0); void op() { SLOT.set(1); }"
      })
  void kept(String members) {
    assertThat(StaticState.isKept(Sample.of(members).reach())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static int size = 4; static final Object EMPTY = new Object(); Object op() { assert size > 0; return EMPTY; }",
        "enum E { A, B } E e = E.A; int op() { switch (e) { case A: return 1; default: return 2; } }",
        "static final Random R = new Random(); static final Error E = new Error(); void op() { if (R.nextBoolean()) throw E; }",
        "volatile int v; static final AtomicIntegerFieldUpdater<S> U = AtomicIntegerFieldUpdater.newUpdater(S.class, \"v\"); void op() { U.set(this, 1); }",
        "static final AtomicInteger N = new AtomicInteger(); static final ThreadLocal<Integer> ID = ThreadLocal.withInitial(N::getAndIncrement); void op() { ID.get(); }",
        "static class ThreadID { static int n; static ThreadLocal<Integer> id = ThreadLocal.withInitial(() -> n++); static int get() { return id.get(); } static synchronized void reset() { n = 0; } } S() { ThreadID.reset(); } void op() { ThreadID.get(); }"
      })
  void notKept(String members) {
    assertThat(StaticState.isKept(Sample.of(members).reach())).isFalse();
  }
}
