package lockmark.explorer.trace;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.api.Workers;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Survey;
import lockmark.machine.run.Machine;
import lockmark.machine.state.Obj;
import lockmark.machine.state.State;
import lockmark.protocol.result.Accusation;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import org.jspecify.annotations.Nullable;

/** Words for something that the program threw. */
public final class Exceptions {
  private static final int LONGEST_MESSAGE = 200;
  private static final int MOST_CAUSES = 8;

  private static final Pattern FAILED_ASSERTION =
      Pattern.compile(" threw (\\w*Assertion\\w*|\\w*ComparisonFailure|MultipleFailuresError)");

  private static final Pattern INDEX = Pattern.compile("(?i)index\\D*?(-?\\d{1,10})");
  private static final int FARTHEST_FROM_AN_ID = 16;

  private Exceptions() {}

  /**
   * The finding. It names the first cause, since a future or a task wraps what was thrown in it.
   *
   * @param who the call or thread that threw
   */
  public static Finding finding(
      Stage stage, Machine machine, State state, long thrown, String who) {
    Obj exception = state.get(thrown);
    for (int depth = 0;
        depth < MOST_CAUSES && slot(exception, "cause") != 0 && !isAssertion(exception);
        depth++) {
      exception = state.get(slot(exception, "cause"));
    }
    long detail = slot(exception, "detailMessage");
    String message = detail == 0 ? null : String.valueOf(state.get(detail).value);
    boolean overflow = exception.type.name.equals("java/lang/StackOverflowError");
    String said =
        message == null
            ? ""
            : ": " + message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
    Finding finding =
        Accusation.in(stage, exception.type.binaryName(), message)
            .orElse(
                overflow
                    ? Finding.of(Kind.RESOURCE_LIMIT, stage, who + " overflowed the stack")
                        .withExplanation(
                            "A recursion does not end, or goes deeper for as long as the thread waits.")
                    : Finding.of(
                            Kind.EXCEPTION,
                            stage,
                            who + " threw " + exception.type.simpleName() + said)
                        .withExplanation("Every call here was legal, so none should throw this.")
                        .withHint(idHint(machine, state, exception, message)));
    Insn site = exception.origin.site;
    return site == null || site.method.realm != Realm.STUDENT
        ? finding
        : finding.at(site.file(), site.line);
  }

  /** For an index that is a thread's id, or is worked out from one as {@code 1 - id} is. */
  private static @Nullable String idHint(
      Machine machine, State state, Obj exception, @Nullable String message) {
    Survey survey = machine.classes().survey();
    Matcher index = INDEX.matcher(String.valueOf(message));
    if (!exception.type.isSubtypeOf("java/lang/IndexOutOfBoundsException")
        || !(survey.calls("getId") || survey.calls("threadId"))
        || !index.find()) {
      return null;
    }
    long nth = Math.abs(Long.parseLong(index.group(1))) - Workers.FIRST_THREAD_ID;
    return nth < -FARTHEST_FROM_AN_ID || nth >= state.threadIds + FARTHEST_FROM_AN_ID
        ? null
        : "the index "
            + index.group(1)
            + " came from Thread."
            + (survey.calls("getId") ? "getId()" : "threadId()")
            + ". The JVM does not number threads from 0, so its ids are of no use as an index.";
  }

  /** The same for a whole program, in which a failed assertion is a wrong result. */
  static Finding ofProgram(Machine machine, State state, long thrown, String who) {
    Finding finding = finding(Stage.EXPLORE, machine, state, thrown, who);
    if (finding.kind() != Kind.EXCEPTION) {
      return finding;
    }
    Matcher failed = FAILED_ASSERTION.matcher(finding.message());
    return failed.find()
        ? Finding.of(
                Kind.WRONG_RESULT,
                Stage.EXPLORE,
                "an assertion failed in " + who + finding.message().substring(failed.end()))
            .at(finding.file(), finding.line())
        : finding.withExplanation(null);
  }

  private static boolean isAssertion(Obj exception) {
    return exception.type.isSubtypeOf("java/lang/AssertionError")
        && exception.type.realm != Realm.STUDENT
        && slot(exception, "detailMessage") != 0;
  }

  private static long slot(Obj exception, String name) {
    Klass throwable = exception.type;
    while (!throwable.name.equals("java/lang/Throwable")) {
      throwable = requireNonNull(throwable.parent);
    }
    return exception.slots[throwable.field(name).slot()];
  }
}
