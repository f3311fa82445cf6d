package lockmark.machine.natives;

import java.util.ArrayList;
import java.util.List;
import lockmark.machine.memory.Heap;
import lockmark.machine.memory.Memory;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Part;
import lockmark.machine.state.Scope;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Action;
import lockmark.machine.step.CurrentStep;
import lockmark.machine.step.Thrown;

/**
 * The native methods of {@code lockmark.machine.jdk.vm.Monitors}. An object knows who holds its
 * monitor, and a thread knows in whose wait set it is.
 */
final class MonitorPrimitives implements Primitives.Group {
  private final CurrentStep current;
  private final Heap heap;
  private final Memory memory;
  private final TimePrimitives timers;

  MonitorPrimitives(Services services, TimePrimitives timers) {
    current = services.current();
    heap = services.heap();
    memory = services.memory();
    this.timers = timers;
  }

  @Override
  public long call(String name, Frame frame, int base) {
    long ref = frame.slots[base];
    Obj object = heap.use(ref);
    switch (name) {
      case "enter" -> enter(frame, ref, object);
      case "exit" -> exit(frame, ref, held(object));
      case "notify" -> wake(frame, ref, object, frame.slots[base + 1] != 0);
      case "restore" -> heap.edit(ref).holds = (int) frame.slots[base + 1];
      case "isHeld" -> {
        return Primitives.bit(object.holder == current.number + 1);
      }
      case "isInUse" -> {
        return Primitives.bit(object.holder != 0 || !waiters(ref).isEmpty());
      }
      case "beginWait" -> {
        return beginWait(frame, ref, held(object), frame.slots[base + 1]);
      }
      case "endWait" -> {
        return Primitives.bit(endWait(frame, ref, object));
      }
      default -> throw Primitives.unknown(name);
    }
    return 0;
  }

  private Obj held(Obj object) {
    if (object.holder != current.number + 1) {
      throw new Thrown(IllegalMonitorStateException.class, "current thread is not owner");
    }
    return object;
  }

  /**
   * The program may lock a string or a class, but the JDK's locks on its own caches order nothing.
   */
  private static boolean matters(Frame frame, Obj object) {
    return object.isShared() || (object.scope == Scope.GLOBAL && frame.method.owner.isProgram);
  }

  private void enter(Frame frame, long ref, Obj object) {
    if (object.holder == current.number + 1) {
      heap.edit(ref).holds++;
    } else if (object.holder == 0 && !matters(frame, object)) {
      hold(ref);
    } else if (current.pay(frame, Action.ACQUIRE, ref, Part.MONITOR)) {
      if (object.holder == 0) {
        take(ref);
      } else {
        blockOnHolder(ref, object);
      }
    }
  }

  private void blockOnHolder(long ref, Obj object) {
    current.stopped = true;
    if (current.showsWaits && current.thread.status != Thread.State.BLOCKED && !current.alone) {
      current.thread.status = Thread.State.BLOCKED; // others can see this, so it is a step
    } else {
      current.block(ref, object.holder - 1);
    }
  }

  private void hold(long ref) {
    Obj object = heap.edit(ref);
    object.holder = current.number + 1;
    object.holds = 1;
  }

  private void take(long ref) {
    hold(ref);
    current.thread.status = Thread.State.RUNNABLE;
    current.tally.locks++;
    memory.acquire(ref, Part.MONITOR);
  }

  private void exit(Frame frame, long ref, Obj object) {
    if (object.holds > 1) {
      heap.edit(ref).holds--;
    } else if (!matters(frame, object)) {
      letGo(ref);
    } else if (current.pay(frame, Action.RELEASE, ref, Part.MONITOR)) {
      letGo(ref);
      memory.release(ref, Part.MONITOR);
    }
  }

  private void letGo(long ref) {
    Obj object = heap.edit(ref);
    object.holder = 0;
    object.holds = 0;
  }

  private int beginWait(Frame frame, long ref, Obj object, long nanos) {
    int holds = object.holds;
    if (current.pay(frame, Action.RELEASE, ref, Part.MONITOR)) {
      letGo(ref);
      memory.release(ref, Part.MONITOR);
      timers.start(frame, nanos, false);
      current.thread.waitSet = ref;
      current.thread.hasWaited = current.settings.notesWaits();
      if (current.showsWaits) {
        current.thread.status = nanos < 0 ? Thread.State.WAITING : Thread.State.TIMED_WAITING;
      }
      current.note("starts to wait");
    }
    return holds;
  }

  /**
   * Waking and taking the monitor are one step, as no other thread can tell them apart. An
   * interrupt is the exception: whether it or a {@code notify} comes first decides how the wait
   * ends.
   */
  private boolean endWait(Frame frame, long ref, Obj object) {
    ThreadState thread = current.thread;
    boolean interrupted = thread.waitSet != 0 && isInterrupted(thread);
    if (!current.pay(frame, interrupted ? Action.OTHER : Action.SYNCHRONIZE, ref, Part.MONITOR)) {
      return false;
    } else if (interrupted) {
      current.note("is interrupted");
    } else if (object.holder != 0
        || (thread.waitSet != 0 && !timers.mayRunOut() && !current.spuriously(frame))) {
      current.stopped = true;
      current.block(ref, thread.waitSet == 0 ? object.holder - 1 : -1);
      return false;
    } else {
      noteWaking(thread);
      take(ref);
    }
    thread.waitSet = 0;
    timers.stop();
    return interrupted;
  }

  private void noteWaking(ThreadState thread) {
    if (thread.waitSet == 0) {
      current.note("is woken, and holds the lock again");
    } else if (current.step.spurious) {
      current.note("wakes spuriously, with no signal");
    } else {
      timers.runOut();
      current.note("wakes: the time is over");
    }
  }

  private boolean isInterrupted(ThreadState thread) {
    return heap.peek(thread.thread, "interrupted") != 0;
  }

  /** The language lets {@code notify} pick any waiter. */
  private void wake(Frame frame, long ref, Obj object, boolean all) {
    held(object);
    List<Integer> waiters = waiters(ref);
    boolean contested = !all && waiters.size() > 1;
    for (int waiter : waiters) {
      contested |= current.showsWaits || isInterrupted(current.state.thread(waiter));
    }
    if (contested && !current.pay(frame, Action.SYNCHRONIZE, ref, Part.MONITOR)) {
      return;
    }
    current.woke(-1);
    for (int waiter :
        all || waiters.isEmpty() ? waiters : List.of(waiters.get(current.choose(waiters.size())))) {
      ThreadState woken = current.state.editThread(waiter);
      woken.waitSet = 0;
      woken.timer = ThreadState.Timer.NONE;
      woken.status = current.showsWaits ? Thread.State.BLOCKED : woken.status;
      current.woke(waiter);
    }
  }

  private List<Integer> waiters(long ref) {
    List<Integer> waiters = new ArrayList<>(0);
    for (int number = 0; number < current.state.threads(); number++) {
      if (current.state.thread(number).waitSet == ref) {
        waiters.add(number);
      }
    }
    return waiters;
  }
}
