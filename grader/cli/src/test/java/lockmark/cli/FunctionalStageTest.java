package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FunctionalStageTest {
  @Test
  void aFaultThatNeedsARareNumberIsFoundAtTheSameCallEachTime(@TempDir Path sources)
      throws IOException {
    String source =
        """
      import java.util.concurrent.ThreadLocalRandom;
      class Counter {
        int value;
        synchronized int getAndIncrement() {
          if (new java.util.Random().nextInt(10) == 0) {
            throw new IllegalStateException(Math.random() + " " + ThreadLocalRandom.current().nextLong());
          }
          return value++;
        }
      }
      """;
    assertThat(Run.check("locked-counter", sources, source).findings())
        .isNotEmpty()
        .allMatch(finding -> finding.stage() == Stage.FUNCTIONAL)
        .isEqualTo(Run.check("locked-counter", sources, source).findings());
  }

  private static final String BUFFER =
      """
      class Box {
        private final java.util.ArrayDeque<Integer> items = new java.util.ArrayDeque<>();
        synchronized void deposit(int x) throws Exception { while (%s) wait(); items.add(x); notifyAll(); Thread.sleep(200); }
        synchronized int fetch() throws Exception { while (items.isEmpty()) wait(500); notifyAll(); return items.remove(); }
      }
      """;

  @TempDir Path folder;

  @Test
  void aDifferenceIsShrunkToTheCallsThatMatter() throws IOException {
    Finding finding =
        Run.firstError(
            Run.check(
                "coarse-list",
                folder,
                """
        class Keys {
          private final java.util.Set<Integer> keys = new java.util.TreeSet<>();
          synchronized boolean add(int x) { return keys.add(x % 32); }
          synchronized boolean remove(int x) { return keys.remove(x % 32); }
          synchronized boolean contains(int x) { return keys.contains(x % 32); }
        }
        """));
    assertThat(finding.kind()).isEqualTo(Kind.WRONG_RESULT);
    assertThat(finding.trace()).hasSize(2);
  }

  @Test
  void aHangSaysWhereTheThreadStood() throws IOException {
    Finding finding =
        Run.firstError(
            Run.check(
                "tas-lock",
                folder,
                """
        class Stuck {
          volatile boolean held;
          void lock() {
            while (held) {}
            held = true;
          }
          void unlock() {}
        }
        """));
    assertThat(finding.kind()).isEqualTo(Kind.DEADLOCK);
    assertThat(finding.line()).isEqualTo(4);
  }

  @Test
  void aFixedSizeSleepsAndTimedWaitsAreFine() throws IOException {
    assertThat(
            Run.check("bounded-buffer", folder, BUFFER.formatted("items.size() == 10")).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aBufferThatNeverFillsIsWrong() throws IOException {
    assertThat(
            Run.firstError(
                    Run.check("bounded-buffer", folder, BUFFER.formatted("items.size() < 0")))
                .message())
        .contains("never waited");
  }

  @Test
  void emptyMustBeSaidTheSameWayEachTime() throws IOException {
    Finding finding =
        Run.firstError(
            Run.check(
                "treiber-stack",
                folder,
                """
        class Pile {
          private final Integer[] items = new Integer[1000];
          private int size;
          void push(Integer x) { items[size++] = x; }
          Integer pop() {
            if (items[0] == null) { throw new java.util.NoSuchElementException(); }
            return size == 0 ? null : items[--size];
          }
        }
        """));
    assertThat(finding.message()).contains("returned null", "as it does on a new object");
  }
}
