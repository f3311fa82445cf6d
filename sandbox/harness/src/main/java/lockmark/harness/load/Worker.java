package lockmark.harness.load;

import lockmark.api.Workers;

/** A thread that runs graded code. It has the name that a new program's n-th thread would have. */
public final class Worker extends Thread {
  private static final long STACK_BYTES = 4L << 20;

  final Meter meter = new Meter();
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
    setDaemon(true);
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
