package lockmark.machine.jdk.vm;

/** The virtual clock, and the current thread's one timer. */
public final class Time {
  /** The limit of a wait that has none. */
  public static final long FOREVER = -1;

  private Time() {}

  public static native long nanos();

  public static native long millis();

  /**
   * Sets the timer, and says whether it may run out at any moment.
   *
   * @param pauses whether the thread waits for nothing but the time
   */
  public static native boolean startTimer(long nanos, boolean pauses);

  public static native boolean mayRunOut();

  /** Moves the clock on to the timer's end. */
  public static native void runOut();

  /** The nanoseconds from now to the end of the last timer. */
  public static native long remaining();

  public static native void stopTimer();

  /** The scheduling point of a sleep that may end at any moment, and so only moves the clock. */
  public static native void stepToSleep();

  public static native void countTimedPark();
}
