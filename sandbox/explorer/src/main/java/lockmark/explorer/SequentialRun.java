package lockmark.explorer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import lockmark.explorer.trace.EndlessLoop;
import lockmark.explorer.trace.Exceptions;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.run.Machine;
import lockmark.machine.state.State;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Settings;
import lockmark.machine.step.Step;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.TraceStep;
import lockmark.protocol.result.Window;
import org.jspecify.annotations.Nullable;

/**
 * One new instance of the submission, whose calls run one at a time. A call that waits has nobody
 * to wait for.
 */
public final class SequentialRun {
  /** How a call ended. */
  public sealed interface Ending {}

  /**
   * It returned or threw.
   *
   * @param blame the finding to give if it should not have thrown
   * @param exit where the submission's code returned
   */
  public record Ended(
      Outcome outcome, @Nullable Function<String, Finding> blame, @Nullable Insn exit)
      implements Ending {}

  /** It never does. If it is not blocked, those are the lines of the loop that it stays in. */
  public record Stuck(TraceStep where, Window.@Nullable Lines loop) implements Ending {}

  private static final class Exit implements Observer {
    final EndlessLoop loop = new EndlessLoop();
    @Nullable Insn site;
    @Nullable Observer outer;

    @Override
    public boolean reverses(Insn test) {
      return outer != null && outer.reverses(test);
    }

    @Override
    public void looped(int thread, Insn jump, Insn head, int depth) {
      loop.looped(jump, head, depth);
    }

    @Override
    public void returned(int thread, Insn site) {
      this.site = site;
    }
  }

  private final Machine machine;
  private final Plan plan;
  private final State state;

  public SequentialRun(Machine machine, Plan plan, int threads, List<Integer> arguments) {
    this.machine = machine;
    this.plan = plan;
    machine.configure(Settings.PLAIN.with(Settings.Timing.COARSE));
    state = machine.boot(threads, threads, arguments, 0);
  }

  /** Constructs the submission. This comes first. */
  public Ending construct() {
    return finish(0, false);
  }

  /** Makes the call. One that is expected to wait is given less time to prove that it does. */
  public Ending perform(int thread, Call call, boolean shouldWait) {
    machine.call(state, thread, plan.indexOf(call.operation()), call);
    return finish(thread, shouldWait);
  }

  private Ending finish(int thread, boolean shouldWait) {
    var exit = new Exit();
    exit.outer = machine.observe(exit);
    Step step;
    try {
      step = machine.finish(state, thread, shouldWait);
    } finally {
      machine.observe(exit.outer);
    }
    if (step.ending == Step.Ending.RETURNED) {
      return new Ended(Outcome.returned(step.value), null, exit.site);
    } else if (step.ending == Step.Ending.THREW) {
      Klass type = state.get(step.value).type;
      return new Ended(
          Outcome.threw(type.binaryName(), type::isSubtypeOf),
          who ->
              Exceptions.finding(Stage.FUNCTIONAL, machine, state, step.value, who)
                  .withExplanation(null),
          null);
    }
    Insn site = requireNonNull(state.thread(thread).top).site();
    String how = step.ending == Step.Ending.BLOCKED ? "is blocked" : "keeps looping";
    Window.Lines loop =
        step.ending == Step.Ending.BLOCKED ? null : exit.loop.lines(0.5).orElse(null);
    if (loop != null) {
      return new Stuck(new TraceStep(thread, loop.file(), loop.first(), how), loop);
    }
    return new Stuck(
        site.method.realm == Realm.STUDENT
            ? new TraceStep(thread, site.file(), site.line, how + " in " + site.method.name + "()")
            : new TraceStep(thread, null, null, how),
        null);
  }
}
