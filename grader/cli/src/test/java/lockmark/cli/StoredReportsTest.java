package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockmark.assignment.Catalog;
import lockmark.harness.contention.SlowTimings;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Kind;
import lockmark.view.TerminalView;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every kind of finding reads as it is stored. With {@code -Dlockmark.store=true} it is stored
 * anew.
 */
class StoredReportsTest {
  private static final Path REPORTS = Run.HOME.resolve("grader/cli/src/test/resources/reports");

  @ParameterizedTest
  @EnumSource(Kind.class)
  void readsAsStored(Kind kind) throws IOException {
    String text = textOf(kind);
    Path stored = REPORTS.resolve(kind + ".txt");
    if (Boolean.getBoolean("lockmark.store")) {
      Files.writeString(stored, text);
    }
    assertThat(text).contains("[" + kind + "]: ").isEqualTo(Files.readString(stored));
  }

  private static String textOf(Kind kind) {
    return switch (kind) {
      case INVALID_SUBMISSION, COMPILE_ERROR, RESOURCE_LIMIT, SANDBOX_VIOLATION ->
          textOf("locked-counter", REPORTS.resolve(kind + ".java"));
      case FORBIDDEN_API -> ofSample("peterson-lock", "read-modify-write");
      case SUSPICIOUS -> ofSample("bounded-buffer", "if-around-wait");
      case WRONG_RESULT -> ofSample("bounded-buffer", "newest-first");
      case EXCEPTION -> ofSample("treiber-stack", "checks-empty-once");
      case MUTUAL_EXCLUSION -> ofSample("peterson-lock", "swapped-writes");
      case NOT_LINEARIZABLE -> ofSample("cas-counter", "get-then-set");
      case DATA_RACE -> ofSample("tournament-lock", "plain-victim");
      case DEADLOCK -> ofSample("bank-transfer", "locks-source-first");
      case STARVATION -> ofSample("peterson-lock", "thread-1-always-yields");
      case UNFAIR -> ofSample("clh-lock", "newest-waiter-first");
      case NOT_LOCK_FREE -> ofSample("cas-counter", "spin-lock");
      case NOT_WAIT_FREE -> ofSample("tas-consensus", "waits-for-winner");
      case TOO_COARSE -> ofSample("bank-transfer", "one-lock-for-the-bank");
      case WRONG_ALGORITHM -> ofSample("backoff-lock", "attempts-while-held");
      case SLOW -> TerminalView.renderPart(SlowTimings.findings(), List.of(), null, null);
    };
  }

  private static String ofSample(String assignment, String name) {
    return textOf(
        assignment, Run.HOME.resolve("assignments/" + assignment + "/wrong/" + name + ".java"));
  }

  /** The findings alone: how many executions it took is no part of the wording. */
  private static String textOf(String assignment, Path submission) {
    Graded graded =
        new Grader(Catalog.installed().find(assignment))
            .grade(submission, Options.of(true, null), stage -> {});
    return TerminalView.renderPart(graded.report().findings(), graded.sources(), null, null);
  }
}
