package lockmark.explorer.property;

import java.util.List;
import lockmark.explorer.trace.HangWording;
import lockmark.explorer.trace.Scene;
import lockmark.protocol.plan.Call;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;

/**
 * A call of the {@code focus} is never blocked, and does not go round for ever because other
 * threads are paused.
 */
final class NonBlocking extends SearchedProperty {
  private final List<String> focus;
  private final Others others;
  private final Kind kind;

  private NonBlocking(Keys keys, Others others, Kind kind) {
    super(keys);
    this.others = others;
    this.kind = kind;
    focus = keys.operations("focus");
  }

  static NonBlocking lockFree(Keys keys) {
    return new NonBlocking(keys, Others.END_NO_CALL, Kind.NOT_LOCK_FREE);
  }

  /** Nor because they keep ending calls of their own. */
  static NonBlocking waitFree(Keys keys) {
    return new NonBlocking(keys, Others.MAY_END_CALLS, Kind.NOT_WAIT_FREE);
  }

  @Override
  public boolean watches(Call call) {
    return focus.contains(call.operation());
  }

  @Override
  public boolean pausesHolders() {
    return true;
  }

  @Override
  public boolean forbidsBlocking() {
    return true;
  }

  @Override
  public Cycle forbiddenCycle() {
    return new Cycle(Fairness.WAITER, others);
  }

  @Override
  public Finding broken(Scene scene) {
    return HangWording.heldUp(scene, kind, check.demand());
  }
}
