package lockmark.harness.load;

import lockmark.api.Workers;

/** A thread that runs graded code. It has the name that a new program's n-th thread would have. */
public final class Worker extends Thread {
  private static final long STACK_BYTES = 4L << 20;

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
}
