package lockmark.harness.functional;

import java.util.List;
import lockmark.harness.context.Context;
import lockmark.harness.load.Loader;
import lockmark.harness.watch.Blame;
import lockmark.harness.watch.Halt;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Example.Turn;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Sequences;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** Finds out what the contract leaves to the submission: how it says "empty", and a fixed size. */
public final class Habits {
  private static final int MAX_SIZE = 5000;

  private Habits() {}

  public static Context learn(Context context) throws Halt {
    Specification specification = context.specification();
    Sequences sequences = context.plan().sequences();
    if (specification == null || sequences == null) {
      return context;
    }
    var loader = new Loader(context.job().submission(), Loader.Mode.METERED);
    List<Integer> arguments = sequences.arguments().get(0);
    Call filler = context.plan().fillsWith();
    return new Context(
        context.job(),
        specification,
        empty(context.plan(), loader, specification, sequences),
        filler == null ? null : size(context, loader, arguments, filler));
  }

  private static Outcome empty(
      Plan plan, Loader loader, Specification specification, Sequences sequences) throws Halt {
    List<Integer> arguments = sequences.arguments().get(0);
    for (Call pattern : sequences.alphabet()) {
      Call call = pattern.withItem(1);
      Specification.Transition expected =
          specification.apply(specification.start(arguments), 0, call);
      if (expected != null && expected.outcome().equals(Outcome.NULL)) {
        try (var trial = new Trial(plan, loader, 1, arguments)) {
          Outcome outcome = Trial.outcomeOf(trial.perform(new Turn(0, call), Trial.AMPLE));
          return outcome != null && outcome.canMeanEmpty() ? outcome : Outcome.NULL;
        }
      }
    }
    return Outcome.NULL;
  }

  private static int size(Context context, Loader loader, List<Integer> arguments, Call filler)
      throws Halt {
    String name = context.job().submission().spell(filler);
    try (var trial = new Trial(context.plan(), loader, 1, arguments)) {
      for (int size = 0; size <= MAX_SIZE; size++) {
        Crew.Ending ending =
            trial.perform(new Turn(0, filler.withItem(1 + size % 100)), Trial.BRIEF);
        if (ending instanceof Crew.Threw threw) {
          throw new Halt(
              Blame.thrown(Stage.FUNCTIONAL, "call " + (size + 1) + " of " + name, threw.thrown()));
        } else if (ending instanceof Crew.Stuck) {
          return Math.max(size, 1);
        }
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
