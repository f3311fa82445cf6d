package lockmark.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditRankingTest {
  private static List<SourceFile> source(String members) {
    return List.of(new SourceFile("A.java", "class A {\n" + members + "\n}\n"));
  }

  private static List<Finding> finding(Kind kind) {
    return List.of(Finding.of(kind, Stage.EXPLORE, "thread 0 fails").at("A.java", 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          DATA_RACE # private int n; void f() { n = 1; } # private volatile int n;
          EXCEPTION # synchronized void f() { if (n == 0) wait(); } # while (n == 0) wait();
          DEADLOCK # synchronized void f() { this.notify(); } # this.notifyAll();
          DEADLOCK # Condition c; void f() { n++; } # n++; c.signalAll();
          MUTUAL_EXCLUSION # void f() { a = 1; b = 2; } # b = 2; a = 1;
          DATA_RACE # void f() { int k = n; synchronized (this) { n = k; } } # synchronized (this) { int k = n; n = k; }
          DATA_RACE # Lock l; int f() { l.lock(); try { n++; } finally { l.unlock(); } return n; } # try { n++; return n; } finally
          DATA_RACE # Lock l; void f() { l.lock(); l.unlock(); a++; b++; } # a++; b++; l.unlock();
          DEADLOCK # Lock l; int f() { l.lock(); if (n == 0) { return 0; } l.unlock(); return 1; } # { l.unlock(); return 0; }
          DATA_RACE # public <T> void f() { n++; } # public synchronized <T> void f()
          MUTUAL_EXCLUSION # AtomicBoolean b; void f() { while (b.get()) {} b.set(true); } # while (b.getAndSet(true)) {} }
          NOT_LINEARIZABLE # AtomicInteger n; void f() { if (n.get() == 0) { n.set(1); g(); } } # if (n.compareAndSet(0, 1)) { g(); }
          MUTUAL_EXCLUSION # AtomicInteger n; void f() { n.lazySet(1); } # n.set(1);
          NOT_LINEARIZABLE # AtomicInteger n; int f() { int k = n.get(); n.set(k + 1); return k; } # if (!n.compareAndSet(k, k + 1)) continue; return k; }
          WRONG_RESULT # int n; public void f() { n++; } private void grow() {} # n++; grow();
          WRONG_RESULT # List<T> all; public boolean f(T item) { return true; } # if (!all.remove(item)) return false;
          DEADLOCK # int turn; boolean busy; void f(int me) { turn = me; while (busy) {} } # turn == me
          """)
  void theUsualSlipsAreUndoneEarly(Kind kind, String members, String mended) {
    List<SourceFile> sources = source(members);

    assertThat(
            EditRanking.propose(sources, finding(kind)).stream()
                .limit(12)
                .map(edit -> edit.applyTo(sources).get(0).text().replaceAll("\\s+", " ")))
        .anyMatch(text -> text.contains(mended));
  }

  @Test
  void aPatchIsAUnifiedDiff() {
    List<SourceFile> sources = source("\tint n;\n\tvoid f() {\n\t\tn = 1;\n\t}");

    assertThat(
            EditRanking.propose(sources, finding(Kind.DATA_RACE)).stream()
                .filter(edit -> edit.slip().equals("volatile"))
                .findFirst()
                .orElseThrow()
                .patch(sources))
        .isEqualTo(
            "--- a/A.java\n+++ b/A.java\n@@ -1,4 +1,4 @@\n class A {\n-\tint n;\n+\tvolatile int n;\n \tvoid f() {\n \t\tn = 1;\n");
  }

  @Test
  void sourceThatCannotBeParsedGetsNoEdit() {
    assertThat(EditRanking.propose(source("void f( {"), finding(Kind.DEADLOCK))).isEmpty();
  }

  @Test
  void anEditThatOnlyGetsPastTheScheduleIsNoRepairAndTeachesTheNextTrial() {
    List<SourceFile> sources = source("void f() { a = 1; b = 2; }");
    var other = new Schedule("safety", null, "1 0", "");
    List<List<Schedule>> asked = new ArrayList<>();
    var trials =
        new RepairSearch.Trials() {
          @Override
          public List<Edit> prepare(List<Edit> edits) {
            return edits;
          }

          @Override
          public Result screen(Edit edit, List<Schedule> schedules) {
            asked.add(List.copyOf(schedules));
            return new Result(schedules.isEmpty(), List.of());
          }

          @Override
          public Result check(Edit edit) {
            return new Result(false, List.of(finding(Kind.DEADLOCK).get(0).withSchedule(other)));
          }

          @Override
          public boolean mayGoOn() {
            return true;
          }
        };
    List<Finding> errors = finding(Kind.DATA_RACE);

    assertThat(RepairSearch.find(errors, EditRanking.propose(sources, errors), trials)).isEmpty();
    assertThat(asked).startsWith(List.of(), List.of(other));
  }
}
