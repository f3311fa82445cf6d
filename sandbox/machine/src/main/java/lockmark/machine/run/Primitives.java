package lockmark.machine.run;

import java.util.concurrent.TimeUnit;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Ref;
import lockmark.protocol.result.Kind;

/** The native methods of {@link lockmark.machine.jdk.Vm}, which documents them. */
final class Primitives {
  private static final long NANOS_AT_START = Fingerprinter.CLOCK_RANGE << 10;
  private static final long MILLIS_AT_START = Fingerprinter.CLOCK_RANGE * 3 / 2;
  private static final int MOST_CHOICES = 8;
  private static final long NANOS_PER_READING = 10_000;

  /**
   * Where pauses are measured, a loop on the clock must go round more often for a longer one,
   * however short.
   */
  private static final long FINEST_READING = 10;

  /**
   * For a thread that keeps reading the clock and writes nothing, time speeds up, so that it
   * reaches its deadline.
   */
  private static final int PATIENT_READINGS = 500;

  private static final long SLOWEST_READING = 1_000_000;

  private static final long LONGEST_SLEEP = TimeUnit.MINUTES.toNanos(10);

  private final Turn turn;
  private final Heap heap;
  private final Memory memory;

  Primitives(Turn turn, Heap heap, Memory memory) {
    this.turn = turn;
    this.heap = heap;
    this.memory = memory;
  }

  long call(String name, Frame frame, int base) {
    long[] arguments = frame.slots;
    long first = base < frame.sp ? arguments[base] : 0;
    switch (name) {
      case "step" -> turn.pay(frame);
      case "stepBeforeRelease" -> {
        if (turn.settings.pausesHolders() || turn.inspectsLocks || !turn.strand.buffer.isEmpty()) {
          turn.pay(frame);
        }
      }
      case "yielded" -> {
        if (isForSupplied(frame)) {
          turn.pay(frame);
        }
      }
      case "blockedUnless" -> {
        if (first == 0) {
          long holder = arguments[base + 2];
          turn.block(arguments[base + 1], holder == 0 ? -1 : (int) heap.get(holder).slots[0]);
        }
        return first ^ 1;
      }
      case "acquire" -> {
        turn.tally.locks += arguments[base + 1];
        memory.acquire(first);
      }
      case "release" -> memory.release(first);
      case "fence" -> fence(frame, first != 0, arguments[base + 1] != 0, arguments[base + 2] != 0);
      case "waits" -> turn.strand.hasWaited = turn.settings.notesWaits();
      case "timeOut" -> {
        turn.step.timedOut = true;
        sleep(first);
      }
      case "sleep" -> sleep(first);
      case "parkFor" -> {
        turn.tally.timedParks++;
        sleep(first);
      }
      case "note" -> turn.note(heap.text(first));
      case "woke" -> {
        if (turn.observer != null && !turn.alone) {
          turn.observer.woke(turn.thread, (int) first);
        }
      }
      case "breach" -> throw new Misconduct(Kind.SANDBOX_VIOLATION, heap.text(first), frame.site());
      case "setLocals" -> turn.strand.locals = first;
      case "setMonitor" -> heap.edit(first).monitor = arguments[base + 1];
      case "arraycopy" -> ArrayOperations.copy(turn, heap, memory, frame, base);
      default -> {
        return ask(name, frame, first);
      }
    }
    return 0;
  }

  private long ask(String name, Frame frame, long first) {
    return switch (name) {
      case "current" -> turn.strand.thread;
      case "locals" -> turn.strand.locals;
      case "monitor" -> heap.use(first, frame).monitor;
      case "choose" -> turn.choose((int) first);
      case "spuriously" -> turn.spuriously() ? 1 : 0;
      case "keepsQueues" -> turn.inspectsQueues ? 1 : 0;
      case "nanoTime" ->
          NANOS_AT_START
              + readClock(
                  turn.settings.maximalRandom() || turn.fineClock
                      ? FINEST_READING + turn.step.clockReadings
                      : NANOS_PER_READING);
      case "millis" -> MILLIS_AT_START + readClock(NANOS_PER_READING * 10) / 1_000_000;
      case "random" ->
          first > 0 && first <= MOST_CHOICES && isForSupplied(frame)
              ? turn.choose((int) first)
              : random(first);
      case "spawn" -> Spawner.start(turn, heap, first);
      case "timeRuns" -> turn.holdsTime ? 0 : 1;
      case "identityHash" -> first == 0 ? 0 : identityHash(first);
      case "isValue" ->
          heap.get(first).value == null || heap.get(first).value instanceof Klass ? 0 : 1;
      case "copy" -> ArrayOperations.cloned(turn, heap, memory, frame, first);
      default -> throw new Unmodelled("the primitive " + name);
    };
  }

  /** Whether the model that is running was called by a class that came with the assignment. */
  private static boolean isForSupplied(Frame frame) {
    Frame caller = frame;
    while (caller != null && caller.method.realm == Realm.MODEL) {
      caller = caller.caller;
    }
    return caller != null && caller.method.owner.isSupplied;
  }

  private void fence(Frame frame, boolean acquires, boolean releases, boolean full) {
    if (full && !turn.strand.buffer.isEmpty()) {
      if (!turn.pay(frame)) {
        return;
      }
      memory.drain();
    }
    memory.fence(acquires, releases);
  }

  private void sleep(long nanos) {
    long time = Math.max(0, Math.min(nanos, LONGEST_SLEEP));
    turn.state.now += time;
    turn.tally.sleptNanos += time;
  }

  private long readClock(long cost) {
    if (turn.building) {
      return 0;
    }
    turn.step.readClock = true;
    turn.tally.readClock = true;
    turn.step.clockReadings++;
    turn.state.now +=
        cost < NANOS_PER_READING
            ? cost
            : Math.min(
                SLOWEST_READING, cost * Math.max(1, ++turn.strand.idleReadings - PATIENT_READINGS));
    return turn.state.now;
  }

  private long random(long bound) {
    if (turn.settings.maximalRandom() || turn.building) {
      return bound - 1;
    }
    turn.strand.seed++;
    return Long.remainderUnsigned(
        Fingerprinter.mix(
            Fingerprinter.mix(turn.strand.seed, turn.strand.seed < 0 ? 0 : turn.thread), 0),
        bound);
  }

  private long identityHash(long ref) {
    if (Ref.isPermanent(ref)) {
      return scrambled((int) ref);
    } else if (heap.get(ref).identityHash == 0) {
      heap.edit(ref).identityHash = scrambled(++turn.state.hashes);
    }
    return heap.get(ref).identityHash;
  }

  /** Positive, as HotSpot's are, and different for different numbers. */
  private static int scrambled(int number) {
    return (number * 0x2f6b_a5e3) & Integer.MAX_VALUE;
  }
}
