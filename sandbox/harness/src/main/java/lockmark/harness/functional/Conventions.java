package lockmark.harness.functional;

import java.util.List;
import lockmark.explorer.SequentialRun;
import lockmark.harness.context.Context;
import lockmark.harness.watch.Halt;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Sequences;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** Finds out what the contract leaves to the submission: how it says "empty", and a fixed size. */
public final class Conventions {
  private static final int MAX_SIZE = 5000;

  private Conventions() {}

  public static Context learn(Context context) throws Halt {
    return learn(context, false);
  }

  /** If {@code hasty}, a long call is soon taken to hang. */
  public static Context learn(Context context, boolean hasty) throws Halt {
    Specification specification = context.specification();
    Sequences sequences = context.plan().sequences();
    if (specification == null || sequences == null) {
      return context;
    }

    List<Integer> arguments = sequences.arguments().get(0);
    Call filler = context.plan().fillsWith();
    return new Context(
        context.job(),
        context.machine(),
        specification,
        empty(context, specification, sequences, hasty),
        filler == null ? null : size(context, arguments, filler));
  }

  private static Outcome empty(
      Context context, Specification specification, Sequences sequences, boolean hasty)
      throws Halt {
    List<Integer> arguments = sequences.arguments().get(0);
    for (Call pattern : sequences.alphabet()) {
      Call call = pattern.withItem(1);
      Specification.Transition expected =
          specification.apply(specification.start(arguments), 0, call);
      if (expected != null && expected.outcome().equals(Outcome.NULL)) {
        SequentialRun.Ending ending =
            Comparison.construct(context, 1, arguments).perform(0, call, hasty);
        return ending instanceof SequentialRun.Ended ended && ended.outcome().canMeanEmpty()
            ? ended.outcome()
            : Outcome.NULL;
      }
    }
    return Outcome.NULL;
  }

  private static int size(Context context, List<Integer> arguments, Call filler) throws Halt {
    String name = context.job().submission().spell(filler);
    SequentialRun trial = Comparison.construct(context, 1, arguments);
    for (int size = 0; size <= MAX_SIZE; size++) {
      if (!(trial.perform(0, filler.withItem(1 + size % 100), true)
          instanceof SequentialRun.Ended ended)) {
        return Math.max(size, 1);
      } else if (ended.blame() != null) {
        throw new Halt(ended.blame().apply("call " + (size + 1) + " of " + name));
      }
    }
    throw new Halt(
        Finding.of(
                Kind.WRONG_RESULT,
                Stage.FUNCTIONAL,
                name + " never waited, though called " + MAX_SIZE + " times in a row")
            .withExplanation(
                "The class takes no size, so it must have one of its own, and wait when it is full."));
  }
}
