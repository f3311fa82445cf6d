package lockmark.benchmark.lincheck;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import lockmark.api.Subject;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Call;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.jspecify.annotations.Nullable;

/** A linearizable object, as Lincheck wants it. */
public class DrivenObject {
  private final Subject subject = Contestant.current().create();
  private final int operations = Contestant.current().job.plan().operations().size();
  private final long emptyValue = Contestant.current().empty.value();
  private final @Nullable String emptyException = Contestant.current().empty.thrown();

  public DrivenObject() throws Throwable {}

  @Operation
  public long call(
      @Param(gen = IntGen.class, conf = "0:5") int choice,
      @Param(gen = IntGen.class, conf = "1:3") int item)
      throws Throwable {
    try {
      long result = subject.call(choice % operations, 0, item, 0, 0);
      return emptyException == null && result == emptyValue ? Subject.NULL : result;
    } catch (Exception e) {
      if (emptyException != null
          && e.getClass().getName().endsWith(emptyException.replaceAll(".*[.$]", ""))) {
        return Subject.NULL;
      }
      throw e;
    }
  }

  /** The assignment's own specification, which Lincheck compares with. */
  public static class Sequential {
    private int state = specification().start(Contestant.current().arguments);

    private static Specification specification() {
      return requireNonNull(Contestant.current().specification);
    }

    public long call(int choice, int item) {
      var operations = Contestant.current().job.plan().operations();
      var operation = operations.get(choice % operations.size());
      var call =
          new Call(operation.name(), Collections.nCopies(operation.parameters().size(), item));
      Specification.Transition effect = requireNonNull(specification().apply(state, 0, call));
      state = effect.next();
      return effect.outcome().value();
    }
  }
}
