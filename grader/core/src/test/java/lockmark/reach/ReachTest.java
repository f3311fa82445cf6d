package lockmark.reach;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReachTest {
  private static final String TARGET = " static int target() { return 1; }";

  private static boolean reachesTarget(String members) {
    return Sample.of(members + TARGET).reach().sites().stream()
        .anyMatch(site -> site.method().name().equals("target"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void op() { IntSupplier s = S::target; s.getAsInt(); }",
        "interface I { default void f() { target(); } } class A implements I {} void op() { new A().f(); }",
        "interface I { void g(); default void f() { target(); } } void op() { I i = () -> {}; i.f(); }",
        "class A { void f() {} } class B extends A { void f() { target(); } } A a = new B(); void op() { a.f(); }",
        "static class A { static int x = target(); } int op() { return A.x; }",
        "class A { public int hashCode() { return target(); } } void op() { new HashSet<A>().add(new A()); }",
        "class A { public String toString() { return \"\" + target(); } } String op() { A a = new A(); return \"a\" + a; }",
        "void op() { List.of(1).forEach(new Consumer<Integer>() { public void accept(Integer i) { target(); } }); }",
        "class A extends ArrayDeque<S> { public void addLast(S s) { target(); } } void op() { new A().add(this); }",
        "ThreadLocal<int[]> t = new ThreadLocal<>() { protected int[] initialValue() { return new int[target()]; } }; void op() {}",
        "static class ThreadID { static int get() { return target(); } } void op() { ThreadID.get(); }",
        "ThreadLocal<Integer> mine = new ThreadLocal<>(); int take() { int t = target(); mine.set(t); return t; } void op() { take(); }"
      })
  void reaches(String members) {
    assertThat(reachesTarget(members)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void op() {} public static void main(String[] a) { target(); }",
        "class A { void f() {} } class B extends A { void f() { target(); } } void op() { new A().f(); }",
        "class A implements Runnable { public void run() { target(); } } void op() { new A(); }",
        "public String toString() { return \"\" + target(); } Object item = 1; String op() { return item.toString(); }",
        "static Map<Thread, Integer> ids = new HashMap<>(); static synchronized int me() { return ids.computeIfAbsent(Thread.currentThread(), t -> target()); } void op() { me(); }",
        "static ThreadLocal<Integer> id = new ThreadLocal<>(); int me() { if (id.get() == null) { id.set(target()); } return id.get(); } void op() { me(); }",
        "ThreadLocal<Integer> id = ThreadLocal.withInitial(S::target); void op() { id.get(); } static void unused() {}",
        "ThreadLocal<Integer> id = ThreadLocal.withInitial(() -> target()); void op() { id.get(); }",
        "ThreadLocal<Integer> id = new ThreadLocal<>() { protected Integer initialValue() { return target(); } }; void op() { id.get(); }"
      })
  void leavesOut(String members) {
    Reach reach = Sample.of(members + " static int n; static int target() { return n++; }").reach();
    assertThat(reach.sites()).isNotEmpty().noneMatch(site -> site.method().name().equals("target"));
  }
}
