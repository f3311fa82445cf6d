package lockmark.machine.natives;

import lockmark.machine.code.Field;
import lockmark.machine.code.Klass;
import lockmark.machine.state.Clocks;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Part;
import lockmark.machine.state.Scope;
import lockmark.machine.state.State;
import lockmark.machine.step.CurrentStep;

/**
 * How far a state has got with initializing one of the program's classes. The object that holds the
 * class's static fields says so in one slot more.
 */
public final class ClassStatus {
  public static final int NEW = -1;
  public static final int DONE = -2;
  public static final int FAILED = -3;

  private ClassStatus() {}

  /** One of the constants, or the number of the thread that is running the initializer. */
  public static int of(State state, Klass type) {
    long ref = state.staticsOf(type);
    return ref == 0 ? NEW : (int) state.get(ref).slots[type.statics.size()];
  }

  /** Makes the object for the static fields, with their constant values. */
  public static long begin(Services services, Klass type, int status) {
    var holder = new Obj(type, type.staticsOrigin, new long[type.statics.size() + 1]);
    for (Field field : type.statics) {
      holder.slots[field.slot()] =
          field.initial() == null ? 0 : services.strings().constant(field.initial());
    }
    holder.slots[type.statics.size()] = status;
    long ref = services.heap().add(holder);
    if (services.current().building) {
      type.permanentStatics = ref;
    } else {
      services.current().state.setStatics(type, ref);
      services.heap().spread(status == DONE ? Scope.SHARED : Scope.LOCAL, ref);
    }
    return ref;
  }

  /**
   * No other thread can use the static fields before the initializer has ended, which happens
   * before every use.
   */
  private static long end(Services services, Klass type, int status) {
    CurrentStep current = services.current();
    long ref = current.state.staticsOf(type);
    services.heap().spread(Scope.SHARED, ref);
    Obj holder = services.heap().edit(ref);
    holder.slots[type.statics.size()] = status;
    if (!current.alone) {
      holder.release(Part.LIFE, current.thread.clock);
      current.thread.clock = Clocks.advanced(current.thread.clock, current.number);
    }
    return 0;
  }

  static long call(Services services, String name, Klass type, long succeeded) {
    return switch (name) {
      case "status" -> of(services.current().state, type);
      case "beginInitializing" -> begin(services, type, services.current().number);
      case "endInitializing" -> end(services, type, succeeded != 0 ? DONE : FAILED);
      default -> throw Primitives.unknown(name);
    };
  }
}
