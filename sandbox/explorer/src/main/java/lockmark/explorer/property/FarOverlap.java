package lockmark.explorer.property;

import java.util.HashSet;
import java.util.Set;
import lockmark.explorer.search.Steering;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import lockmark.machine.state.State;

/**
 * Overlap for a linked structure, where only a pause at a far node counts: one that the last {@code
 * far} calls of the set-up made. By default that is a quarter of them.
 */
final class FarOverlap extends Overlap {
  private final int far;

  FarOverlap(Keys keys) {
    super(keys);
    far = keys.count("far", -1);
  }

  @Override
  Position follow(Steering run) {
    int calls = run.stepper.scenario.setup().size();
    return new LastNode(run.execution.state, calls - (far < 0 ? calls / 4 : far - 1));
  }

  /**
   * Follows which node thread 0 is at: the last that it touched of a class that the set-up makes.
   */
  private static final class LastNode implements Position {
    private final Set<Klass> nodeClasses = new HashSet<>();
    private final State state;
    private final int firstFar;
    private boolean isFar;

    LastNode(State state, int firstFar) {
      this.state = state;
      this.firstFar = firstFar;
      for (int id = 1; id < state.size(); id++) {
        Obj object = state.find(Ref.to(id));
        if (object != null
            && object.birth > 0
            && object.isShared()
            && object.type.realm == Realm.STUDENT) {
          nodeClasses.add(object.type);
        }
      }
    }

    /** A structure without nodes of its own has no near end either. */
    @Override
    public boolean counts() {
      return isFar || nodeClasses.isEmpty();
    }

    @Override
    public void accessed(int thread, Insn site, long ref, int slot, long value, boolean wrote) {
      Obj object = state.get(ref);
      if (object.isShared()
          && nodeClasses.contains(object.type)
          && object.origin != object.type.staticsOrigin) {
        isFar = object.birth >= firstFar;
      }
    }
  }
}
