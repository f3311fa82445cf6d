package lockmark.machine.run;

import java.util.function.Consumer;
import lockmark.machine.code.Field;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.StandIns;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.state.Obj;

/**
 * Initializes classes on first use. A submission's statics are part of the state, so each execution
 * has its own. An initializer runs alone, and happens before every use of its class.
 */
final class Statics {
  private static final String INITIALIZER = "<clinit>()V";

  private final Turn turn;
  private final Heap heap;
  private final Consumer<Method> runner;

  Statics(Turn turn, Heap heap, Consumer<Method> runner) {
    this.turn = turn;
    this.heap = heap;
    this.runner = runner;
  }

  /** The object whose slots are the class's static fields. */
  long of(Klass type) {
    long ref = type.permanentStatics != 0 ? type.permanentStatics : turn.state.staticsOf(type);
    return ref != 0 ? ref : initialize(type);
  }

  private long initialize(Klass type) {
    if (type.parent != null) {
      of(type.parent);
    }
    Method initializer = StandIns.skipsInitializer(type.name) ? null : type.declared(INITIALIZER);
    boolean wasBuilding = turn.building;
    long instructions = turn.tally.instructions;
    long harnessInstructions = turn.tally.harnessInstructions;
    turn.building |=
        !turn.classes.isOfProgram(type)
            || (initializer == null && type.statics.stream().allMatch(Field::isExempt));
    try {
      long ref = allocate(type);
      if (initializer != null) {
        runner.accept(initializer);
      }
      return ref;
    } catch (Thrown thrown) {
      if (turn.building) {
        throw new Unmodelled(
            "the initializer of "
                + type.binaryName()
                + ", which throws "
                + heap.get(thrown.ref).type.simpleName());
      }
      throw thrown;
    } finally {
      turn.building = wasBuilding;
      turn.tally.instructions = instructions;
      turn.tally.harnessInstructions = harnessInstructions;
    }
  }

  private long allocate(Klass type) {
    var holder = new Obj(type, type.staticsOrigin, new long[type.statics.size()]);
    for (Field field : type.statics) {
      holder.slots[field.slot()] = field.initial() == null ? 0 : heap.constant(field.initial());
    }
    holder.shared = !turn.building;
    long ref = heap.add(holder);
    if (turn.building) {
      type.permanentStatics = ref;
    } else {
      turn.state.setStatics(type, ref);
    }
    return ref;
  }
}
