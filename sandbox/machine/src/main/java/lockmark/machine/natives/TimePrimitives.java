package lockmark.machine.natives;

import java.util.concurrent.TimeUnit;
import lockmark.jdk.Trait;
import lockmark.machine.code.Zone;
import lockmark.machine.state.Epoch;
import lockmark.machine.state.Frame;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Action;
import lockmark.machine.step.CurrentStep;
import lockmark.machine.step.Settings;

/**
 * The native methods of {@code lockmark.machine.jdk.vm.Time}: the virtual clock, and each thread's
 * timer.
 */
final class TimePrimitives implements Primitives.Group {
  private static final long NANOS_PER_READING = 10_000;
  private static final long NANOS_PER_MILLI = 1_000_000;

  /**
   * Where pauses are measured, a loop on the clock must go round more often for a longer one,
   * however short.
   */
  private static final long FINEST_READING = 10;

  /**
   * After so many readings with no write between them, time speeds up, so that the thread reaches
   * its deadline.
   */
  private static final int UNHURRIED_READINGS = 500;

  /**
   * A wait for other threads to finish is patient from this limit on, and has no limit from the
   * next.
   */
  private static final long PATIENT_FROM = TimeUnit.SECONDS.toNanos(1);

  private static final long ENDLESS_FROM = TimeUnit.MINUTES.toNanos(1);

  private final CurrentStep current;

  TimePrimitives(Services services) {
    current = services.current();
  }

  @Override
  public long call(String name, Frame frame, int base) {
    Settings.Timing timing = current.settings.timing();
    switch (name) {
      case "nanos" -> {
        boolean fine = current.settings.maximalRandom() || timing == Settings.Timing.FINE;
        return Epoch.NANOS
            + read(frame, fine ? FINEST_READING + current.step.clockReadings : NANOS_PER_READING);
      }
      case "millis" -> {
        return Epoch.MILLIS
            + read(
                    frame,
                    timing == Settings.Timing.COARSE ? NANOS_PER_MILLI : 10 * NANOS_PER_READING)
                / NANOS_PER_MILLI;
      }
      case "startTimer" -> {
        start(frame, frame.slots[base], frame.slots[base + 2] != 0);
        return Primitives.bit(current.thread.timer == ThreadState.Timer.EAGER);
      }
      case "mayRunOut" -> {
        return Primitives.bit(mayRunOut());
      }
      case "remaining" -> {
        return current.thread.deadline - current.state.now;
      }
      case "stepToSleep" -> current.pay(frame, Action.ADD, 0, 0);
      case "runOut" -> {
        runOut();
        TestPauses.ended(current, frame);
      }
      case "stopTimer" -> stop();
      case "countTimedPark" -> current.tally.timedParks += frame.isIn(Zone.CONCURRENT) ? 0 : 1;
      default -> throw Primitives.unknown(name);
    }
    return 0;
  }

  /**
   * The JDK's synchronizers read the clock only to set their timers, which no other thread can see.
   */
  private long read(Frame frame, long cost) {
    boolean setsTimer = frame.isIn(Zone.CONCURRENT | Zone.MACHINERY);
    if (current.building || (!setsTimer && !current.pay(frame, Action.WRITE, 0, 0))) {
      return 0;
    }
    current.step.readClock = true;
    current.tally.readClock = true;
    current.step.clockReadings++;
    if (cost < NANOS_PER_READING) {
      current.state.now += cost;
    } else if (current.thread.idleReadings++ > 0 || !setsTimer) {
      current.state.now +=
          Math.min(
              NANOS_PER_MILLI,
              cost * Math.max(1, current.thread.idleReadings - UNHURRIED_READINGS));
    }
    return current.state.now;
  }

  /** Sets the thread's timer. A negative limit is none. */
  void start(Frame frame, long nanos, boolean pauses) {
    ThreadState thread = current.thread;
    thread.deadline = current.state.now + nanos;
    thread.pauses = pauses && !frame.isIn(Zone.CONCURRENT);
    thread.timer =
        nanos < 0 || nanos >= Epoch.LONGEST_WAIT ? ThreadState.Timer.NONE : kindOf(frame, nanos);
  }

  private ThreadState.Timer kindOf(Frame frame, long nanos) {
    if (current.settings.timing() == Settings.Timing.BOUNDED) {
      return ThreadState.Timer.BOUNDED;
    } else if (nanos >= PATIENT_FROM) {
      Frame entry = frame.entry();
      if (entry == null) {
        return ThreadState.Timer.PATIENT; // a pool's idle thread
      } else if (entry.method.facts.has(Trait.PATIENT)) {
        return nanos >= ENDLESS_FROM ? ThreadState.Timer.NONE : ThreadState.Timer.PATIENT;
      }
    }
    return current.settings.timing() == Settings.Timing.HELD
        ? ThreadState.Timer.PATIENT
        : ThreadState.Timer.EAGER;
  }

  boolean mayRunOut() {
    long left = current.thread.deadline - current.state.now;
    return switch (current.thread.timer) {
      case NONE -> false;
      case EAGER -> true;
      case BOUNDED -> current.alone || current.expires || left <= Math.max(0, current.state.slack);
      case PATIENT ->
          current.alone
              || current.expires
              || (left <= 0 && current.settings.timing() != Settings.Timing.HELD);
    };
  }

  /** Moves the clock on to the thread's deadline. */
  void runOut() {
    long left = Math.max(0, current.thread.deadline - current.state.now);
    current.state.now += left;
    current.state.slack -= current.expires ? 0 : left;
    current.tally.sleptNanos += left;
    current.step.timedOut =
        !current.thread.pauses || current.thread.timer != ThreadState.Timer.EAGER;
    current.record(Action.ADD, 0, 0);
  }

  void stop() {
    current.thread.timer = ThreadState.Timer.NONE;
    current.thread.status = Thread.State.RUNNABLE;
  }
}
