package lockmark.harness.load;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lockmark.api.Workers;

/** A thread that runs graded code. It has the name that a new program's n-th thread would have. */
public final class Worker extends Thread {
  private static final long STACK_BYTES = 4L << 20;

  final Meter meter = new Meter();
  final Random dice;
  private final int number;

  public Worker(int number, Runnable task) {
    super(
        null,
        () -> {
          Workers.become(number);
          task.run();
        },
        "Thread-" + number,
        STACK_BYTES);
    this.number = number;
    dice = new Random(number);
    setDaemon(true);
  }

  /** The workers of this JVM that have not ended. */
  public static List<Worker> alive() {
    Thread[] threads = new Thread[2 * Thread.activeCount() + 16];
    return Arrays.stream(threads, 0, Thread.enumerate(threads))
        .filter(Worker.class::isInstance)
        .map(Worker.class::cast)
        .toList();
  }

  /**
   * Makes metered code on this thread unwind. Code that catches everything, or cannot be
   * interrupted, may not.
   */
  public void dismiss() {
    meter.dismissed = true;
    meter.left = -1;
    interrupt();
  }

  public int number() {
    return number;
  }

  /** Gives metered code on this thread a new budget. Only the thread itself may call this. */
  public void allow(long steps) {
    meter.left = steps;
  }

  /** Whether the thread used up its budget, and now stands still for good. */
  public boolean ranOut() {
    return meter.ranOut;
  }
}
