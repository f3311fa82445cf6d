package lockmark.machine.run;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import lockmark.jdk.Trait;
import lockmark.machine.code.Body;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.code.Zone;
import lockmark.machine.host.HostData;
import lockmark.machine.host.PureCall;
import lockmark.machine.memory.Heap;
import lockmark.machine.memory.Memory;
import lockmark.machine.memory.Strings;
import lockmark.machine.natives.Calls;
import lockmark.machine.natives.Native;
import lockmark.machine.natives.Services;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Part;
import lockmark.machine.step.Action;
import lockmark.machine.step.CurrentStep;
import lockmark.machine.step.Misconduct;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Step;
import lockmark.machine.step.Thrown;
import org.jspecify.annotations.Nullable;

/**
 * The loop over calls, returns and exceptions, which stops at scheduling points.
 *
 * <p>The machine interprets bytecode, and does not hand a baton to real threads, because then a
 * state is a value: it can be forked in place of being run again, compared to see that a thread
 * only waits, and nothing real leaks into it. Three rules keep that true:
 *
 * <ul>
 *   <li>All that a thread has is in its {@link Frame}s. No interpreted call is under way on the
 *       real stack when a step ends, so the few that are made from Java ({@link #call}) run alone.
 *   <li>An instruction that stops or needs a class initialized has changed nothing, and runs again.
 *   <li>Only an object or a frame that the state owns is changed; see {@link State}.
 * </ul>
 */
final class Interpreter implements Calls {
  /**
   * After this many loop rounds and calls in the student's code without a scheduling point, the
   * step ends.
   */
  private static final int OWN_ROUNDS_PER_STEP = 5_000;

  /** The same for rounds anywhere, the JDK included. */
  static final int ROUNDS_PER_STEP = 500_000;

  /** A call from Java that takes this many rounds is given up. */
  private static final int ROUNDS_PER_NESTED_CALL = 30_000_000;

  /** About what the JVM's usual stack holds, and room above that to construct the error. */
  private static final int DEEPEST = 10_000;

  private static final int RESERVE = 50;

  /**
   * What a call into the JDK's threads, pools and locks counts as work, whatever it takes there.
   */
  private static final int MACHINERY_WORK = 60;

  final Services services;
  final Statics statics;
  private final CurrentStep current;
  private final Heap heap;
  private final Instructions instructions;
  private final Linker linker;
  private @Nullable Method initialization;
  private int nested;

  Interpreter(CurrentStep current) {
    this.current = current;
    heap = new Heap(current);
    services =
        new Services(current, heap, new Strings(current, heap), new Memory(current, heap), this);
    statics = new Statics(services);
    var host = new HostData(services);
    instructions = new Instructions(services, new ObjectInstructions(services, statics, host));
    linker = new Linker(services, host);
  }

  @Override
  public long statics(Klass type) {
    return statics.of(type);
  }

  @Override
  public long call(@Nullable Frame caller, Method method, long... arguments) {
    statics.of(method.owner);
    boolean wasAlone = current.alone;
    boolean wasPrepaid = current.prepaid;
    Step outer = current.step;
    var inner = new Step();
    current.alone = true;
    current.stopped = false;
    current.step = inner;
    nested++;
    try {
      Frame frame = current.state.newFrame(method, caller);
      System.arraycopy(arguments, 0, frame.slots, 0, arguments.length);
      if (run(frame, caller, ROUNDS_PER_NESTED_CALL) != null) {
        throw new Unmodelled(method + ", which waits or does not end");
      } else if (inner.ending == Step.Ending.THREW) {
        throw new Thrown(inner.value);
      }
      return inner.value;
    } finally {
      nested--;
      current.alone = wasAlone;
      current.prepaid = wasPrepaid;
      current.step = outer;
    }
  }

  /**
   * Runs on from the frame, for at most so many loop rounds and calls.
   *
   * @param floor the caller at which the run ends, which is null for a whole thread
   * @return the frame where the thread stopped, or null if its call ended
   */
  @Nullable Frame run(Frame start, @Nullable Frame floor, long mostRounds) {
    Frame frame = current.state.editFrame(start);
    long ownRounds = 0;
    long rounds = 0;
    while (frame != null) {
      try {
        Insn last = instructions.run(frame);
        int opcode = last.opcode;
        if (current.stopped) {
          return frame;
        } else if (opcode >= IRETURN && opcode <= RETURN) {
          frame = leave(frame, floor);
        } else {
          boolean calls = opcode >= INVOKEVIRTUAL && opcode <= INVOKEDYNAMIC;
          frame = calls ? invoke(frame, frame.insn()) : frame;
          rounds++;
          if (current.observer != null
              && !calls
              && frame.pc <= last.index
              && frame.method.realm == Realm.STUDENT) {
            current.observer.looped(current.number, last, frame.insn(), frame.depth);
          }
          ownRounds +=
              frame.method.realm == Realm.STUDENT && (!calls || frame.pc == 0) && !current.alone
                  ? 1
                  : 0;
          tidy(frame);
        }
      } catch (Thrown thrown) {
        int depth = requireNonNull(frame).depth;
        rounds += depth;
        ownRounds += current.alone ? 0 : depth;
        frame = unwind(frame, floor, thrown.ref != 0 ? thrown.ref : construct(thrown, frame));
      } catch (Unmodelled e) {
        List<Insn> running = new ArrayList<>();
        for (Frame below = frame; below != null && below != floor; below = below.caller) {
          running.add(below.insn());
        }
        throw e.during(running);
      } catch (Uninitialized needed) {
        frame = current.state.newFrame(initialization(), frame);
        frame.slots[0] = heap.mirror(needed.type);
      }
      if (current.stopped) {
        return frame;
      } else if (frame != null
          && (rounds > mostRounds || ownRounds > OWN_ROUNDS_PER_STEP)
          && !current.prepaid) {
        // A loop in the JDK that runs this long is the submission's doing, and counts as its work.
        current.tally.ownInstructions += rounds > mostRounds && !current.alone ? 10 * rounds : 0;
        current.step.site = current.step.site == null ? frame.site() : current.step.site;
        return frame;
      }
    }
    return null;
  }

  private void tidy(Frame frame) {
    if (nested == 0 && current.state.needsCollecting()) {
      current.state.collect(frame);
      if (current.state.isHeavy()) {
        current.whenLarge.run();
      }
      if (current.state.isTooLarge()) {
        throw Misconduct.outOfMemory(frame);
      }
    }
  }

  private Method initialization() {
    if (initialization == null) {
      initialization =
          services.named("java/lang/Class").method("initializeNow(Ljava/lang/Class;)V");
    }
    return initialization;
  }

  /** Makes an exception that the JVM itself throws. */
  private long construct(Thrown thrown, Frame frame) {
    Klass type = services.named(thrown.type);
    statics.of(type);
    boolean explains =
        thrown.getMessage() == null
            && thrown.type.equals("java/lang/NullPointerException")
            && frame.method.realm == Realm.STUDENT;
    long ref = heap.newObject(type, frame);
    long message =
        services.strings().make(explains ? NullMessages.of(frame.insn()) : thrown.getMessage());
    call(frame, type.method("<init>(Ljava/lang/String;)V"), ref, message);
    return ref;
  }

  private Frame invoke(Frame frame, Insn insn) {
    Method target = linker.target(frame, insn);
    int base = frame.sp - target.argumentSlots;
    Object binding = target.binding;
    boolean isPure = binding instanceof PureCall pure && pure.tryCall(frame, base);
    if (isPure) {
      frame.push(base, ((PureCall) requireNonNull(binding)).result(), target.resultSlots);
      frame.pc++;
      return frame;
    } else if (binding instanceof Native || (target.owner.isLedger && !current.alone)) {
      invokeWithoutFrame(frame, insn, target, base);
      return frame;
    } else if (frame.depth >= DEEPEST + (nested == 0 ? 0 : RESERVE)) {
      throw new Thrown(StackOverflowError.class, null);
    } else if (target.isStatic()) {
      statics.of(target.owner);
    }
    Frame callee = current.state.newFrame(target, frame);
    System.arraycopy(frame.slots, base, callee.slots, 0, target.argumentSlots);
    if (current.observer != null) {
      entering(current.observer, frame, insn, target, base);
    }
    if (callee.isIn(Zone.MACHINERY)
        && !frame.isIn(Zone.MACHINERY)
        && frame.isIn(Zone.FOR_STUDENT)) {
      current.tally.work += MACHINERY_WORK;
    }
    frame.sp = base;
    current.prepaid &= callee.isIn(Zone.ONE_STEP);
    return callee;
  }

  private void entering(Observer observer, Frame frame, Insn insn, Method target, int base) {
    if (isObserved(frame, target)) {
      observer.entered(
          current.number,
          frame.method.realm == Realm.STUDENT ? insn : frame.site(),
          target,
          Arrays.copyOfRange(frame.slots, base, frame.sp));
    }
    if (target.realm == Realm.STUDENT
        && !frame.isIn(Zone.FOR_STUDENT)
        && target.descriptor.startsWith("([I")) {
      long array = frame.slots[target.isStatic() ? base : base + 1];
      observer.handed(array == 0 ? new long[0] : heap.elements(array));
    }
    if (target.facts.has(Trait.RUNS_TASK)) {
      observer.taskBegins(current.number, frame.slots[base]);
    } else if (target.facts.has(Trait.QUEUES_TASK)) {
      observer.taskQueued(current.number, frame.slots[base + 1]);
    }
  }

  private void invokeWithoutFrame(Frame frame, Insn insn, Method target, int base) {
    Observer observer = isObserved(frame, target) ? current.observer : null;
    if (observer != null) {
      entering(observer, frame, insn, target, base);
    }
    OptionalLong result = OptionalLong.empty();
    try {
      long value =
          target.binding instanceof Native code
              ? code.call(frame, base)
              : keepBooks(target, frame, base);
      if (!current.stopped) {
        frame.push(base, value, target.resultSlots);
        frame.pc++;
        result = observer == null ? result : OptionalLong.of(value);
      }
    } finally {
      if (observer != null) {
        observer.left(current.number, result);
      }
    }
  }

  /** A ledger notes when calls begin and end, by which time their stores count as seen. */
  private long keepBooks(Method method, Frame caller, int base) {
    statics.of(method.owner);
    services.memory().drain();
    current.step.keptBooks = true;
    return call(caller, method, Arrays.copyOfRange(caller.slots, base, caller.sp));
  }

  private boolean isObserved(Frame caller, Method callee) {
    return current.observer != null
        && (caller.method.realm == Realm.STUDENT || isMethodReference(caller, callee))
        && callee.realm != Realm.STUDENT
        && callee != initialization;
  }

  /** Whether the glue of a lambda passes the submission's call on to the JDK. */
  private static boolean isMethodReference(Frame caller, Method callee) {
    return caller.method.realm == Realm.MODEL
        && caller.method.owner.isProgram
        && !callee.owner.isProgram
        && caller.site().method.realm == Realm.STUDENT;
  }

  private @Nullable Frame leave(Frame frame, @Nullable Frame floor) {
    int width = frame.method.resultSlots;
    long value = width == 0 ? 0 : frame.slots[frame.sp - width];
    if (frame.caller == floor) {
      if ((current.settings.landsStoresOnReturn() || current.thread.delaysVolatileStore())
          && !current.alone
          && !current.thread.buffer.isEmpty()) {
        if (!current.pay(frame, Action.SYNCHRONIZE, 0, Part.MODEL)) {
          return frame;
        }
        services.memory().drain();
      }
      current.step.ending = Step.Ending.RETURNED;
      current.step.value = value;
      return null;
    }
    Frame caller = returnFrom(frame, value, true);
    if (frame.method != initialization) {
      caller.push(caller.sp, value, width);
      caller.pc++;
    }
    return caller;
  }

  private Frame returnFrom(Frame frame, long value, boolean normally) {
    Frame caller = requireNonNull(frame.caller);
    Observer observer = current.observer;
    if (observer != null && isObserved(caller, frame.method)) {
      observer.left(current.number, normally ? OptionalLong.of(value) : OptionalLong.empty());
    } else if (observer != null && frame.method.facts.has(Trait.RUNS_TASK)) {
      observer.taskEnds(current.number);
    } else if (observer != null
        && normally
        && frame.method.realm == Realm.STUDENT
        && caller.site().method.realm != Realm.STUDENT) {
      observer.returned(current.number, frame.insn());
    }
    current.prepaid &= caller.isIn(Zone.ONE_STEP);
    return current.state.editFrame(caller);
  }

  private @Nullable Frame unwind(Frame from, @Nullable Frame floor, long exception) {
    Klass type = heap.get(exception).type;
    if (current.observer != null) {
      current.observer.threw(current.number, exception);
    }
    for (Frame frame = from; ; frame = returnFrom(frame, 0, false)) {
      for (Body.Handler handler : frame.body.handlers) {
        if (handler.covers(frame.pc)
            && (handler.type() == null || type.isSubtypeOf(handler.type()))) {
          frame.pc = handler.target();
          frame.push(frame.body.locals, exception, 1);
          return frame;
        }
      }
      if (frame.caller == floor) {
        current.step.ending = Step.Ending.THREW;
        current.step.value = exception;
        return null;
      }
    }
  }
}
