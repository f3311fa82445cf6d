package lockmark.machine.state;

/**
 * Where the virtual clocks start. The values are odd enough to be told from a program's own
 * numbers.
 */
public final class Epoch {
  public static final long NANOS = 0x01b7L << 48;
  public static final long MILLIS = 3L << 39;

  /** About 200 days. A wait with a longer limit has none. */
  public static final long LONGEST_WAIT = 1L << 54;

  private Epoch() {}

  /**
   * Whether a reading lies ahead of the clock, which stands that many nanoseconds after its start.
   */
  static boolean isAhead(long reading, long now) {
    return reading > (reading >= NANOS - LONGEST_WAIT ? NANOS + now : MILLIS + now / 1_000_000);
  }

  /** Whether the number looks like a reading of either clock, or a deadline by it. */
  static boolean isReading(long value) {
    return (value >= NANOS - (LONGEST_WAIT >> 4) && value <= NANOS + LONGEST_WAIT)
        || (value >= MILLIS - (LONGEST_WAIT >> 24) && value <= MILLIS + (LONGEST_WAIT >> 20));
  }
}
