package lockmark.machine.step;

/**
 * How a machine behaves under one check.
 *
 * @param landsStoresOnReturn whether a call returns only once its delayed stores can be seen
 * @param notesWaits whether {@link ThreadState#hasWaited} is kept
 * @param maximalRandom whether random numbers are as large as they may be
 */
public record Settings(
    boolean landsStoresOnReturn, boolean notesWaits, boolean maximalRandom, Timing timing) {
  public static final Settings PLAIN = new Settings(false, false, false, Timing.ADVERSE);

  /** When timers run out, and how fast the clock goes. */
  public enum Timing {
    /**
     * Any timer may run out at any moment, except that of a long wait for other threads to finish.
     * A lock or a structure must be right however slow a thread is.
     */
    ADVERSE,
    /** The same, with a clock that takes nanoseconds for a reading and not ten microseconds. */
    FINE,
    /** The same, with a millisecond clock that ticks between any two readings. */
    COARSE,
    /**
     * A thread that could run is held up only for a short while. Whole programs and tests rely on
     * that whenever they set a time limit.
     */
    BOUNDED,
    /** A timer runs out only when the machine's caller says so. */
    HELD
  }

  public Settings with(Timing timing) {
    return new Settings(landsStoresOnReturn, notesWaits, maximalRandom, timing);
  }

  public Settings notingWaits() {
    return new Settings(landsStoresOnReturn, true, maximalRandom, timing);
  }

  public Settings withMaximalRandom() {
    return new Settings(landsStoresOnReturn, notesWaits, true, timing);
  }
}
