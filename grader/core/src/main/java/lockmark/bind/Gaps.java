package lockmark.bind;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import lockmark.compile.Declared;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.shape.Shape;

/**
 * Works out what cannot be graded in a class that lacks some methods.
 *
 * @param needing gives the operations that cannot do without some methods
 */
record Gaps(Declared chosen, Fit fit, Demand demand, UnaryOperator<Set<String>> needing) {

  /** For the methods that are not there. */
  Gap missing() {
    return without(fit.lacking().keySet());
  }

  /** For those, and the ones that are still as a starter has them. Empty if none is. */
  Gap unwritten() {
    Set<String> methods = new HashSet<>(fit.lacking().keySet());
    boolean any = false;
    for (Operation operation : required()) {
      Target target = fit.targets().get(operation.name());
      if (target != null && target.method().stub()) {
        any = methods.add(operation.name());
      }
    }
    return any ? without(methods) : Gap.NONE;
  }

  private Gap without(Set<String> methods) {
    if (methods.isEmpty()) {
      return Gap.NONE;
    }
    // Nobody can acquire twice without a release, or release what was never acquired.
    Set<String> lost = new HashSet<>(methods);
    for (Operation operation : required()) {
      String release = operation.releasedBy();
      if (release != null && (methods.contains(operation.name()) || methods.contains(release))) {
        lost.addAll(List.of(operation.name(), release));
      }
    }
    return new Gap(
        required().stream().map(Operation::name).filter(methods::contains).toList(),
        needing.apply(lost).stream().sorted().toList(),
        1 - (double) lost.size() / required().size(),
        demand.keepsOneObject(),
        fit.lacking().values().stream().map(this::finding).toList());
  }

  private Finding finding(String lack) {
    return Finding.of(
            Kind.INVALID_SUBMISSION, Stage.FUNCTIONAL, chosen.simpleName() + " lacks " + lack)
        .at(chosen.unit().file().path(), null)
        .withExplanation("The checks that need it earn nothing. The others do not depend on it.");
  }

  private List<Operation> required() {
    return demand.members().stream()
        .filter(member -> !member.optional())
        .map(Shape.Member::operation)
        .toList();
  }
}
