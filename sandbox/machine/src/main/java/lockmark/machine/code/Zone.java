package lockmark.machine.code;

/**
 * Bits that say what kind of code a frame runs for. A method sets some, and passes on some of its
 * caller's.
 */
public final class Zone {
  /** Inside a call of an atomic class. */
  public static final int ONE_STEP = 1;

  /** The submission's code is somewhere on the stack. */
  public static final int FOR_STUDENT = 2;

  /** Inside a concurrent class of the JDK, with none of the program's code on top of it. */
  public static final int CONCURRENT = 4;

  /** The same for the JDK's threads, pools and locks. */
  public static final int MACHINERY = 8;

  /** Inside a call that adds to an atomic counter, and whose result the program throws away. */
  public static final int COUNTING = 16;

  private Zone() {}
}
