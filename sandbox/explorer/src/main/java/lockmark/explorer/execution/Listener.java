package lockmark.explorer.execution;

import java.util.List;
import lockmark.machine.step.Step;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/** Told of the harness's side of a run, for a trace. */
public interface Listener {
  /** The object is about to be constructed in that execution. */
  default void created(Execution execution) {}

  /** The threads are about to start; or, later, have all finished. */
  default void phase(boolean concurrent) {}

  default void began(int thread, Call call) {}

  /** The thread is about to take a step; {@code folded} if it is deep in a long spin. */
  default void stepping(int thread, boolean folded) {}

  default void stepped(int thread, Step step) {}

  /** The call has ended. If that is against the rules, {@code allowed} holds what would not be. */
  default void ended(int thread, Call call, Outcome outcome, @Nullable List<Outcome> allowed) {}
}
