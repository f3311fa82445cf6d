package lockmark.repair;

import java.util.Comparator;
import lockmark.repair.Predicates.Test;
import lockmark.repair.Terms.Term;

/** Edits that call a helper which the submission has and never calls. */
final class CallEdits {
  private static final String SLIP = "call";
  private static final double NEW_CALL = 1.5;
  private static final double NEW_GUARD = 1.5;
  private static final int MOST_CALLS = 3;
  private static final int MOST_GUARDS = 12;

  private CallEdits() {}

  static void propose(Proposals proposals) {
    for (Slot slot : Slot.in(proposals.file)) {
      Terms terms = proposals.termsAt(slot);
      for (Term call : terms.forgottenCalls().stream().limit(MOST_CALLS).toList()) {
        double cost = NEW_CALL + call.cost() + (slot.isLast() ? 0 : 0.6);
        proposals.insert(cost, slot, SLIP, call.text() + ";");
        Predicates.of(proposals, terms).stream()
            .sorted(Comparator.comparingDouble(Test::cost))
            .limit(MOST_GUARDS)
            .forEach(
                test ->
                    proposals.insert(
                        cost + NEW_GUARD + Math.max(0, test.cost()),
                        slot,
                        SLIP,
                        "if (" + test.text() + ") " + call.text() + ";"));
      }
    }
  }
}
