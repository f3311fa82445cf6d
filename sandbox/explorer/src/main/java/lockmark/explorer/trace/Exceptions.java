package lockmark.explorer.trace;

import static java.util.Objects.requireNonNull;

import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Obj;
import lockmark.machine.state.State;
import lockmark.protocol.result.Accusation;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** Words for something that the program threw. */
public final class Exceptions {
  private static final int LONGEST_MESSAGE = 200;
  private static final int MOST_CAUSES = 8;

  private Exceptions() {}

  /**
   * The finding. It names the first cause, since a future or a task wraps what was thrown in it.
   *
   * @param who the call or thread that threw
   */
  public static Finding finding(Stage stage, State state, long thrown, String who) {
    Obj exception = state.get(thrown);
    for (int depth = 0; depth < MOST_CAUSES && slot(exception, "cause") != 0; depth++) {
      exception = state.get(slot(exception, "cause"));
    }
    long detail = slot(exception, "detailMessage");
    String message = detail == 0 ? null : String.valueOf(state.get(detail).value);
    boolean overflow = exception.type.name.equals("java/lang/StackOverflowError");
    Finding finding =
        Accusation.in(stage, exception.type.binaryName(), message)
            .orElse(
                Finding.of(
                        overflow ? Kind.RESOURCE_LIMIT : Kind.EXCEPTION,
                        stage,
                        who
                            + " threw "
                            + exception.type.simpleName()
                            + (message == null
                                ? ""
                                : ": "
                                    + message.substring(
                                        0, Math.min(message.length(), LONGEST_MESSAGE))))
                    .withExplanation(
                        overflow
                            ? "A recursion does not end, or goes deeper for as long as the thread waits."
                            : "Every call here was legal, so none should throw this."));
    Insn site = exception.origin.site;
    return site == null || site.method.realm != Realm.STUDENT
        ? finding
        : finding.at(site.file(), site.line);
  }

  private static long slot(Obj exception, String name) {
    Klass throwable = exception.type;
    while (!throwable.name.equals("java/lang/Throwable")) {
      throwable = requireNonNull(throwable.parent);
    }
    return exception.slots[throwable.field(name).slot()];
  }
}
