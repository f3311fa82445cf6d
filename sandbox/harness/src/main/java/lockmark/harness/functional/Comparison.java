package lockmark.harness.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lockmark.explorer.SequentialRun;
import lockmark.explorer.trace.EndlessLoop;
import lockmark.explorer.trace.Folding;
import lockmark.explorer.window.DecidingTests;
import lockmark.harness.context.Context;
import lockmark.harness.watch.Halt;
import lockmark.machine.code.Insn;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Example;
import lockmark.protocol.plan.Example.Turn;
import lockmark.protocol.plan.Model;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.TraceStep;
import org.jspecify.annotations.Nullable;

/** Runs an example on the submission and on the specification, and words the first difference. */
final class Comparison {
  private final Context context;

  Comparison(Context context) {
    this.context = context;
  }

  /** A difference, at the last of the calls that it took. */
  record Difference(Finding finding, int calls) {}

  Optional<Difference> run(Example example, boolean hangIsKnown) throws Halt {
    Specification specification = context.specification();
    int state =
        specification == null ? 0 : specification.start(context.arguments(example.arguments()));
    List<TraceStep> trace = new ArrayList<>();
    SequentialRun trial = construct(context, example.threads(), example.arguments());
    for (Turn turn : example.turns()) {
      Outcome expected = Outcome.NOTHING;
      if (specification != null) {
        Specification.Transition transition =
            specification.apply(state, turn.thread(), turn.call());
        expected = transition == null ? null : transition.outcome().speltWith(context.empty());
        state = transition == null ? state : transition.next();
      }
      SequentialRun.Ending ending =
          trial.perform(turn.thread(), turn.call(), expected == null || hangIsKnown);
      Outcome actual = ending instanceof SequentialRun.Ended ended ? ended.outcome() : null;
      String call = context.job().submission().spell(turn.call());
      trace.add(row(turn, call, ending));
      boolean returnedAsItMust = specification == null && actual != null && actual.thrown() == null;
      if (!returnedAsItMust && !Objects.equals(expected, actual)) {
        Finding finding =
            describe(call, expected, ending)
                .withExplanation(setting(example))
                .withTrace(Folding.ofCalls(trace));
        if (ending instanceof SequentialRun.Stuck stuck && stuck.loop() != null) {
          finding =
              finding.withWindow(
                  EndlessLoop.window(turn.thread(), finding.trace().size(), stuck.loop()));
        }
        return Optional.of(new Difference(finding, trace.size()));
      } else if (expected == null) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The example's finding, with the tests in the submission that decide it. */
  Finding explain(Example example, Finding finding) {
    return DecidingTests.addTo(finding, context.machine(), () -> passes(example));
  }

  private boolean passes(Example example) {
    context.machine().printTo(null);
    try {
      return run(example, true).isEmpty();
    } catch (Halt halt) {
      return false;
    }
  }

  /** A new instance, with new statics and new threads. */
  static SequentialRun construct(Context context, int threads, List<Integer> arguments)
      throws Halt {
    var trial = new SequentialRun(context.machine(), context.plan(), threads, arguments);
    SequentialRun.Ending ending = trial.construct();
    if (ending instanceof SequentialRun.Ended ended && ended.blame() != null) {
      throw new Halt(ended.blame().apply("the constructor"));
    } else if (ending instanceof SequentialRun.Stuck stuck) {
      throw new Halt(
          Finding.of(
                  Kind.DEADLOCK,
                  Stage.FUNCTIONAL,
                  "the constructor, or a static initializer, never returns")
              .at(stuck.where().file(), stuck.where().line())
              .withTrace(List.of(stuck.where())));
    }
    return trial;
  }

  private static TraceStep row(Turn turn, String call, SequentialRun.Ending ending) {
    if (ending instanceof SequentialRun.Stuck stuck) {
      TraceStep where = stuck.where();
      return new TraceStep(turn.thread(), where.file(), where.line(), call + " " + where.event());
    }
    var ended = (SequentialRun.Ended) ending;
    Outcome outcome = ended.outcome();
    Insn exit = ended.exit();
    return new TraceStep(
        turn.thread(),
        exit == null ? null : exit.file(),
        exit == null ? null : exit.line,
        AssertionError.class.getName().equals(outcome.thrown())
            ? call + " shows the fault"
            : outcome.after(call));
  }

  private Finding describe(String call, @Nullable Outcome expected, SequentialRun.Ending ending) {
    if (ending instanceof SequentialRun.Stuck stuck) {
      return Finding.of(
              Kind.DEADLOCK,
              Stage.FUNCTIONAL,
              call + " never returns, though it has nothing to wait for")
          .at(stuck.where().file(), stuck.where().line());
    }
    String wanted = wanted(expected);
    var ended = (SequentialRun.Ended) ending;
    Outcome actual = ended.outcome();
    if (ended.blame() != null && !actual.equals(context.empty())) {
      return ended.blame().apply(call + ", which should " + wanted + ",");
    }
    Kind kind =
        expected == null && context.plan().model() == Model.EXCLUSION
            ? Kind.MUTUAL_EXCLUSION
            : Kind.WRONG_RESULT;
    String did =
        actual.thrown() != null
            ? "said \"empty\""
            : actual.equals(Outcome.NOTHING) ? "returned" : "returned " + actual;
    Finding finding =
        Finding.of(kind, Stage.FUNCTIONAL, call + " " + did + ", but should " + wanted);
    Insn exit = ended.exit();
    return exit == null ? finding : finding.at(exit.file(), exit.line);
  }

  private String wanted(@Nullable Outcome expected) {
    if (expected == null) {
      return "wait";
    } else if (expected.equals(context.empty()) && !expected.equals(Outcome.NULL)) {
      return "say \"empty\" as it does on a new object (" + expected + ")";
    } else if (expected.thrown() != null) {
      return expected.toString().replace("throws", "throw");
    }
    return expected.equals(Outcome.NOTHING) ? "return" : "return " + expected;
  }

  private String setting(Example example) {
    List<Integer> arguments = context.arguments(example.arguments());
    String made = arguments.isEmpty() ? "" : " made with " + context.plan().spell(arguments);
    return "The calls ran one at a time on a new object"
        + made
        + ", so no interleaving is to blame.";
  }
}
