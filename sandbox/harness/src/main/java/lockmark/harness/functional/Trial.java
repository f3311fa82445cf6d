package lockmark.harness.functional;

import java.util.List;
import lockmark.api.Subject;
import lockmark.harness.functional.Crew.Ending;
import lockmark.harness.load.Loader;
import lockmark.harness.watch.Blame;
import lockmark.harness.watch.Halt;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Example.Turn;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import org.jspecify.annotations.Nullable;

/** One new instance of the submission, with new statics and new threads. */
final class Trial implements AutoCloseable {
  /** Loop rounds and calls after which a call that should return is taken to hang. */
  static final long AMPLE = 50_000_000;

  /** Enough for an ordinary call; used where a hang is expected, or already known. */
  static final long BRIEF = 300_000;

  private final Crew crew = new Crew();
  private final Plan plan;
  private final Subject subject;

  /**
   * Constructs the submission.
   *
   * @throws Halt if its constructor throws or hangs
   */
  Trial(Plan plan, Loader loader, int threads, List<Integer> arguments) throws Halt {
    this.plan = plan;
    subject = loader.fresh().get();
    int[] values = arguments.stream().mapToInt(Integer::intValue).toArray();
    Ending ending =
        crew.perform(
            0,
            AMPLE,
            () -> {
              subject.create(threads, values);
              return Subject.NOTHING;
            });
    if (ending instanceof Crew.Threw threw) {
      crew.close();
      throw new Halt(Blame.thrown(Stage.FUNCTIONAL, "the constructor", threw.thrown()));
    } else if (ending instanceof Crew.Stuck stuck) {
      throw new Halt(
          Finding.of(
                  Kind.DEADLOCK,
                  Stage.FUNCTIONAL,
                  "the constructor, or a static initializer, never returns")
              .at(stuck.where().file(), stuck.where().line())
              .withTrace(List.of(stuck.where())));
    }
  }

  Ending perform(Turn turn, long steps) throws Halt {
    Call call = turn.call();
    int operation = plan.indexOf(call.operation());
    return crew.perform(
        turn.thread(),
        steps,
        () ->
            subject.call(
                operation, turn.thread(), call.argument(0), call.argument(1), call.argument(2)));
  }

  /** The outcome, or null if the call did not end. */
  static @Nullable Outcome outcomeOf(Ending ending) {
    if (ending instanceof Crew.Threw threw) {
      return Outcome.threw(threw.thrown());
    }
    return ending instanceof Crew.Returned returned ? Outcome.returned(returned.value()) : null;
  }

  @Override
  public void close() {
    crew.close();
  }
}
