package lockmark.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.reach.Reach;
import lockmark.reach.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LintsTest {

  private static List<Finding> lint(String members) {
    Sample sample = Sample.of(members);
    Lints.Result result = Lints.run(sample.sources(), sample.reach(), Writers.ANY);
    assertThat(result.unread()).isEmpty();
    return result.findings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wait() outside a loop | int n; synchronized void op() throws Exception { if (n == 0) wait(); }
      await() outside a loop | Condition c; void op() throws Exception { c.await(); }
      l still locked | Lock l; int n; void op() { l.lock(); if (n == 0) return; l.unlock(); }
      its elements are not | volatile int[] a = new int[2]; void op() { a[0] = 1; }
      n++ is not atomic | volatile int n; void op() { n++; }
      n = n + 1 is not atomic | volatile int n; void op() { n = n + 1; }
      n++ is not atomic | volatile int n; int op() { n++; return switch (n) { default -> { yield 1; } }; }
      spins on busy | boolean busy; void op() { while (busy) { Thread.yield(); } busy = true; }
      spins on a[1] | boolean[] a = new boolean[2]; void op() { while (a[1]) {} }
      reassigns | Integer n = 0; void op() { synchronized (n) { n++; } }
      type String | final Object l = "lock"; void op() { synchronized (l) {} }
      type Integer | void op() { Integer[] a = {1}; int[] i = {0}; synchronized (a[i[0]]) {} }
      """)
  void warns(String message, String members) {
    assertThat(lint(members))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.message()).contains(message);
              assertThat(finding.fails()).isFalse();
              assertThat(finding.hint()).isNotBlank();
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int n; void pause() throws Exception { wait(); } synchronized void op() throws Exception { while (n == 0) pause(); n--; }",
        "volatile int sense; int[] mine = {0}; void op() { while (sense != mine[0]) {} }",
        "void op() {} void unused() throws Exception { wait(); }",
        "Lock l; int n; void op() { l.lock(); n++; try { if (n == 0) return; } finally { l.unlock(); } }",
        "Lock l; int n; void op() { l.lock(); if (n == 0) { l.unlock(); return; } l.unlock(); }",
        "Lock l; int n; boolean take() { l.lock(); if (n == 0) return true; l.unlock(); return false; } void op() { if (take()) l.unlock(); }",
        "Lock l; S next; void op() { S at = this; at.l.lock(); while (at.next != null) { at.next.l.lock(); at.l.unlock(); at = at.next; } }",
        "Lock l; S next, head; void op() { head.l.lock(); S at = head; if (at.next == null) { head.l.unlock(); return; } while (at.next != null) { at.next.l.lock(); at.l.unlock(); at = at.next; } at.l.unlock(); }",
        "Lock l; S next; void op() { S first = next; first.l.lock(); if (l == null) { first.l.unlock(); return; } next.l.unlock(); }",
        "volatile int n; AtomicBoolean b; void op() { while (b.getAndSet(true)) {}\n n++;\n b.set(false); }",
        "volatile int n; AtomicInteger left; void op() { if (left.decrementAndGet() == 0)\n n++; }",
        "volatile int n; void op(int id) { if (id == 0)\n n++; }",
        "static class C { volatile int n; } ThreadLocal<C> c = ThreadLocal.withInitial(C::new); void op() { c.get().n++; }",
        "volatile int n; void bump() { n++; } synchronized void op() { bump(); }",
        "volatile int[] a = new int[2]; { a[0] = 1; } int op() { return a[0]; }",
        "int n; synchronized void op() throws Exception { while (n == 0) wait(); n--; }",
        "AtomicBoolean b = new AtomicBoolean(); void op() { while (b.get()) {} }",
        "Object l = new Object(); void op() { synchronized (l) {} }"
      })
  void staysQuiet(String members) {
    assertThat(lint(members)).isEmpty();
  }

  @Test
  void anIncrementIsSafeWhereOneThreadMakesAllTheCalls() {
    Sample sample = Sample.of("volatile int n; void op() { n++; }");
    Writers alone = new Writers(Map.of("op", List.of("other")));
    Writers many = new Writers(Map.of("op", List.of("op")));
    assertThat(Lints.run(sample.sources(), sample.reach(), alone).findings()).isEmpty();
    assertThat(Lints.run(sample.sources(), sample.reach(), many).findings()).hasSize(1);
  }

  @Test
  void namesAFileThatItCannotParse() {
    Reach reach = Sample.of("volatile int n; void op() { n++; }").reach();
    assertThat(Lints.run(List.of(new SourceFile("S.java", "class {")), reach, Writers.ANY))
        .isEqualTo(new Lints.Result(List.of(), List.of("S.java")));
  }

  @Test
  void parsesNothingWhenNoLintCanApply() {
    Reach reach = Sample.of("int n; synchronized void op() { n++; }").reach();
    assertThat(Lints.run(List.of(new SourceFile("S.java", "class {")), reach, Writers.ANY).unread())
        .isEmpty();
  }
}
