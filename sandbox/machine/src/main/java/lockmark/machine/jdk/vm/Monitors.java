package lockmark.machine.jdk.vm;

/**
 * Every object's lock and wait set. {@code synchronized} is turned into {@link #enter} and {@link
 * #exit}.
 */
public final class Monitors {
  private Monitors() {}

  public static native void enter(Object object);

  public static native void exit(Object object);

  public static native boolean isHeld(Object object);

  /** Whether any thread holds the monitor, or waits on it. */
  public static native boolean isInUse(Object object);

  public static native void notify(Object object, boolean all);

  /** Joins the wait set, lets go of the monitor and sets the timer. Gives how often it was held. */
  public static native int beginWait(Object object, long nanos);

  /**
   * Leaves the wait set and takes the monitor; or, if it was an interrupt, only leaves and gives
   * true.
   */
  public static native boolean endWait(Object object);

  /** Makes the monitor, which the thread holds, be held that often. */
  public static native void restore(Object object, int holds);
}
