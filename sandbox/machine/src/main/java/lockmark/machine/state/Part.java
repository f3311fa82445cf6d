package lockmark.machine.state;

/**
 * The parts of an object that are no field, numbered below its slots. Each has a clock of its own.
 */
public final class Part {
  public static final int MONITOR = -1;

  /** What a model keeps: a lock's holder and queue, or a semaphore's permits. */
  public static final int MODEL = -2;

  /** Whether a thread has started or ended; whether a class has been initialized. */
  public static final int LIFE = -3;

  /** A thread's permit to go on from {@code park}. */
  public static final int PERMIT = -4;

  static final int COUNT = 4;

  private Part() {}
}
