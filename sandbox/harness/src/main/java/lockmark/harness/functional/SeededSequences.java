package lockmark.harness.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import lockmark.harness.context.Context;
import lockmark.harness.watch.Halt;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Example;
import lockmark.protocol.plan.Example.Turn;
import lockmark.protocol.plan.Sequences;
import lockmark.protocol.result.Finding;

/** Random call sequences, the same ones every time, and the shrinking of one that differs. */
final class SeededSequences {
  private static final long SEED = 0x10c_3a2cL;
  private static final int PHASE = 12;

  private final Context context;
  private final Specification specification;
  private final Comparison comparison;

  SeededSequences(Context context, Specification specification, Comparison comparison) {
    this.context = context;
    this.specification = specification;
    this.comparison = comparison;
  }

  /** If {@code hasty}, a long call is soon taken to hang, and a difference is not explained. */
  Optional<Finding> run(Sequences sequences, boolean hasty) throws Halt {
    var random = new Random(SEED);
    for (int i = 0; i < sequences.count(); i++) {
      List<Integer> arguments = sequences.arguments().get(i % sequences.arguments().size());
      List<Turn> turns = draw(sequences, arguments, random);
      Optional<Comparison.Difference> difference = compare(arguments, turns, hasty);
      if (difference.isPresent()) {
        return Optional.of(
            hasty ? difference.get().finding() : shrink(arguments, turns, difference.get()));
      }
    }
    return Optional.empty();
  }

  /** Each phase favours one operation, so that the object gets both quite full and empty. */
  private List<Turn> draw(Sequences sequences, List<Integer> arguments, Random random) {
    List<Call> alphabet = sequences.alphabet();
    List<Turn> turns = new ArrayList<>();
    int state = specification.start(context.arguments(arguments));
    String favoured = "";
    for (int attempt = 0;
        turns.size() < sequences.length() && attempt < 20 * sequences.length();
        attempt++) {
      if (attempt % PHASE == 0) {
        favoured = alphabet.get(random.nextInt(alphabet.size())).operation();
      }
      Call call = alphabet.get(random.nextInt(alphabet.size()));
      for (int retry = 0; retry < 2 && !call.operation().equals(favoured); retry++) {
        call = alphabet.get(random.nextInt(alphabet.size()));
      }
      call = call.withItem(1 + turns.size() % 127);
      Specification.Transition transition = specification.apply(state, 0, call);
      if (transition != null) {
        turns.add(new Turn(0, call));
        state = transition.next();
      }
    }
    return turns;
  }

  /** Drops runs of calls, down to single ones, for as long as the same kind of difference stays. */
  private Finding shrink(List<Integer> arguments, List<Turn> found, Comparison.Difference first)
      throws Halt {
    Finding finding = first.finding();
    List<Turn> turns = found.subList(0, first.calls());
    for (int run = turns.size() / 2; run > 0; run = run > 4 ? run / 2 : run - 1) {
      for (int at = turns.size() - run - 1; at >= 0; at--) {
        List<Turn> shorter = new ArrayList<>(turns);
        shorter.subList(at, at + run).clear();
        Optional<Comparison.Difference> difference = compare(arguments, shorter, true);
        if (difference.isPresent() && difference.get().finding().kind() == finding.kind()) {
          finding = difference.get().finding();
          turns = shorter.subList(0, difference.get().calls());
          at = turns.size() - run;
        }
      }
    }
    return comparison.explain(new Example("", arguments, 1, turns), finding);
  }

  private Optional<Comparison.Difference> compare(
      List<Integer> arguments, List<Turn> turns, boolean hangIsKnown) throws Halt {
    return comparison.run(new Example("", arguments, 1, turns), hangIsKnown);
  }
}
