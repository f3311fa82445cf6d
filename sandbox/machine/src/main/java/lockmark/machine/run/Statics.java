package lockmark.machine.run;

import static java.util.Objects.requireNonNull;

import java.util.function.LongSupplier;
import lockmark.jdk.RunsAs;
import lockmark.jdk.Trait;
import lockmark.machine.code.Field;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.Outdated;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.host.HostData;
import lockmark.machine.memory.Heap;
import lockmark.machine.natives.Backtrace;
import lockmark.machine.natives.ClassStatus;
import lockmark.machine.natives.Services;
import lockmark.machine.state.Clocks;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Part;
import lockmark.machine.state.State;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.CurrentStep;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Tally;
import lockmark.machine.step.Thrown;
import org.jspecify.annotations.Nullable;

/**
 * Initializes classes on first use.
 *
 * <p>A program's statics are part of the state, so each execution has its own, and its initializers
 * run on the thread that needs them, as the language prescribes. The JDK's run once for all states.
 * They see and change only the permanent objects, as if they had run before the program began.
 */
final class Statics {
  private static final String INITIALIZER = "<clinit>()V";

  private final Services services;
  private final CurrentStep current;

  /** What stands for the current thread in the JDK's initializers. */
  private long systemThread;

  Statics(Services services) {
    this.services = services;
    current = services.current();
  }

  void setSystemThread(long thread) {
    systemThread = thread;
  }

  /** The object whose slots are the class's static fields. */
  long of(Klass type) {
    if (type.permanentStatics != 0) {
      return type.permanentStatics;
    }
    long ref = current.state.staticsOf(type);
    if (ref == 0) {
      return initialize(type);
    }
    Obj holder = current.state.get(ref);
    long status = holder.slots[holder.slots.length - 1];
    if (status == ClassStatus.DONE) {
      current.thread.clock = Clocks.join(current.thread.clock, holder.clock(Part.LIFE));
    } else if (status != current.number) {
      throw new Uninitialized(type);
    }
    return ref;
  }

  private long initialize(Klass type) {
    if (!type.isProgram || isInert(type)) {
      return build(() -> initializeForGood(type));
    } else if (type.declared(INITIALIZER) != null) {
      throw new Uninitialized(type);
    }
    of(requireNonNull(type.parent));
    return ClassStatus.begin(services, type, ClassStatus.DONE);
  }

  /** Whether the class has nothing that could differ from one state to another. */
  private static boolean isInert(@Nullable Klass type) {
    return type == null
        || !type.isProgram
        || (type.declared(INITIALIZER) == null
            && type.statics.stream().allMatch(Field::isExempt)
            && isInert(type.parent));
  }

  private long initializeForGood(Klass type) {
    if (type.parent != null) {
      of(type.parent);
    }
    if (type.permanentStatics != 0) {
      return type.permanentStatics; // the parent's initializer needed it
    }
    long ref = ClassStatus.begin(services, type, ClassStatus.DONE);
    Method initializer = type.declared(INITIALIZER);
    try {
      if (initializer != null
          && initializer.facts.execution() != RunsAs.NO_OP
          && !HostData.holds(type)) {
        if (initializer.facts.execution() == RunsAs.UNMODELLED) {
          throw new Unmodelled(type.binaryName());
        }
        services.calls().call(null, initializer);
      }
    } catch (Unmodelled | Thrown e) {
      type.permanentStatics = 0;
      throw e instanceof Thrown thrown ? failure(type, thrown.ref) : e;
    }
    if (type.facts.has(Trait.SHARED_STATICS)) {
      services.heap().shareContents(ref);
    }
    return ref;
  }

  private Unmodelled failure(Klass type, long thrown) {
    Heap heap = services.heap();
    var failure =
        new Unmodelled(
            "the initializer of "
                + type.binaryName()
                + ", which throws "
                + heap.get(thrown).type.simpleName());
    long backtrace = heap.peek(thrown, "backtrace");
    return backtrace != 0 && heap.get(backtrace).value instanceof Backtrace where
        ? failure.during(where.sites)
        : failure;
  }

  /** Does work whose objects outlive all states, and which is on nobody's account. */
  long build(LongSupplier work) {
    if (current.building) {
      return work.getAsLong();
    }
    State state = current.state;
    ThreadState thread = current.thread;
    int number = current.number;
    Observer observer = current.observer;
    Tally before = current.tally.copy();
    current.state = new State(current.permanent);
    current.number = current.state.addThread();
    current.thread = current.state.editThread(current.number);
    current.thread.thread = systemThread;
    current.observer = null;
    current.building = true;
    current.outdated = false;
    try {
      long result = work.getAsLong();
      if (current.outdated) {
        throw new Outdated();
      }
      return result;
    } finally {
      current.building = false;
      current.state = state;
      current.thread = thread;
      current.number = number;
      current.observer = observer;
      current.tally.restore(before);
    }
  }
}
