package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grades work that is unfinished, or that only the assignment knows how to construct. */
class BindingTest {
  private static final String SET =
      """
      class Keys {
        record Link(int key, Link next) {}
        private Link first;
        synchronized boolean add(int key) {
          if (contains(key)) { return false; }
          first = new Link(key, first);
          return true;
        }
        GUARD boolean contains(int key) {
          Link link = first;
          while (link != null && link.key() != key) { link = link.next(); }
          return link != null;
        }
      }""";

  private static final String GATE =
      """
      class NAME extends java.util.concurrent.atomic.AtomicBoolean {
        NAME(String label, int threads) { set(label.length() != 3 || threads < 1); }
        void lock() { while (getAndSet(true)) {} }
        void unlock() { set(false); }
      }""";

  @TempDir Path folder;

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }

  @Test
  void theMethodsThatAreThereEarnPoints() throws IOException {
    write("hw/assignment.yaml", "extends: coarse-list\ncaps: {invalid-submission: 100}");
    Report report = Run.check(folder.resolve("hw"), folder, SET.replace("GUARD", "synchronized"));
    assertThat(report.findings())
        .extracting(Finding::message)
        .containsExactly("Keys lacks a method boolean remove(T)");
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(report.hasNothingToGrade()).isFalse();
    assertThat(report.stage(Stage.FUNCTIONAL).points()).isEqualTo(10);
    assertThat(report.stage(Stage.EXPLORE).status()).isEqualTo(Status.PASSED);
    assertThat(report.score()).isEqualTo(61.67);
  }

  @Test
  void theMethodsThatAreThereAreStillSearchedForFaults() throws IOException {
    assertThat(Run.check("coarse-list", folder, SET.replace("GUARD", "")).findings())
        .extracting(Finding::kind)
        .contains(Kind.INVALID_SUBMISSION, Kind.DATA_RACE);
  }

  @Test
  void aSetThatNothingCanBePutIntoEarnsNothingForBeingEmpty() throws IOException {
    String source = "class Keys { int n; boolean contains(int key) { return n > 0; } }";
    Report report = Run.check("coarse-list", folder, source);
    assertThat(report.score()).isEqualTo(report.stage(Stage.STATIC).maxPoints());
  }

  @Test
  void aSnapshotMayNumberItsThreadsItself() throws IOException {
    String source =
        """
        import java.util.concurrent.atomic.*;
        class ThreadID {
          static final AtomicInteger next = new AtomicInteger();
          static final ThreadLocal<Integer> own = ThreadLocal.withInitial(next::getAndIncrement);
          static int get() { return own.get(); }
        }
        class Snapshot {
          final AtomicSnapshot slots;
          Snapshot(int count, Integer initial) { slots = new AtomicSnapshot(count, initial); }
          void update(Integer value) { slots.update(ThreadID.get(), value); }
          Object[] scan() {
            int[] seen = slots.scan(ThreadID.get());
            Object[] boxes = new Object[seen.length];
            for (int i = 0; i < seen.length; i++) boxes[i] = seen[i];
            return boxes;
          }
        }""";
    Path work = write("work/Snapshot.java", source).getParent();
    String model = "AtomicSnapshot.java";
    Files.copy(Run.HOME.resolve("reference/atomic-snapshot").resolve(model), work.resolve(model));
    Run run = Run.of("check", "atomic-snapshot", work, "--quick", "--class", "Snapshot");
    assertThat(run.out()).contains("PASS");
  }

  @Test
  void aPoolIsNotBlamedForWaitingOnACallThatWasLeftOut() throws IOException {
    String model = Files.readString(Run.HOME.resolve("reference/thread-pool/ThreadPool.java"));
    String source = model.replaceFirst("public ([\\w ]+ shutdown\\()", "private $1");
    assertThat(Run.check("thread-pool", folder, source).findings())
        .extracting(Finding::kind)
        .containsExactly(Kind.INVALID_SUBMISSION);
  }

  @Test
  void aLockWithoutItsReleaseHasNothingToGrade() throws IOException {
    Report report = Run.check("tas-lock", folder, "class Gate { int n; void lock() { n++; } }");
    assertThat(report.hasNothingToGrade()).isTrue();
    assertThat(report.score()).isZero();
  }

  @Test
  void theAssignmentNamesTheClassAndSaysHowItIsMade() throws IOException {
    Path assignment = folder.resolve("hw");
    write(
        "hw/assignment.yaml",
        "extends: tas-lock\nclass: Gate\ncreate: new Solution(Course.LABEL, threads)");
    write("hw/supplied/Course.java", "class Course { static final String LABEL = \"lab\"; }");
    write("work/TasLock.java", "class TasLock { int n; void lock() { n++; } void unlock() {} }");
    assertThat(Run.firstError(Run.check(assignment, folder.resolve("work"))).message())
        .contains("no class Gate");

    write("work/Gate.java", "package lab; " + GATE.replace("NAME", "Gate"));
    Report report = Run.check(assignment, folder.resolve("work"));
    assertThat(report.findings()).isEmpty();
    assertThat(report.binding().constructor()).isEqualTo("new Gate(Course.LABEL, threads)");

    write("work/Gate.java", "class Gate { int n; void lock() { n++; } void unlock() { n--; } }");
    assertThat(Run.firstError(Run.check(assignment, folder.resolve("work"))).message())
        .startsWith("Gate cannot be made with new Gate(Course.LABEL, threads)");
  }

  @Test
  void anExpressionThatIsNoJavaIsTheAssignmentsMistake() throws IOException {
    write("hw/assignment.yaml", "extends: tas-lock\ncreate: new Gate(");
    Run run = Run.of("check", folder.resolve("hw"), write("Gate.java", GATE));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("assignment.yaml:2: create: expected a Java expression");
  }
}
