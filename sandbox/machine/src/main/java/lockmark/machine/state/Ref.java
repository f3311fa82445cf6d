package lockmark.machine.state;

/**
 * Every value is a {@code long}. A reference is an object's id under a tag that no ordinary number
 * has, so a fingerprint can follow references without type information. Null is 0.
 */
public final class Ref {
  private static final long TAG = 0x7ff5_a5a5L;

  private Ref() {}

  public static long to(int id) {
    return TAG << 32 | (id & 0xffff_ffffL);
  }

  public static boolean is(long value) {
    return value >>> 32 == TAG;
  }

  /** Whether the object belongs to the machine, and so is the same in all states. */
  public static boolean isPermanent(long ref) {
    return (int) ref < 0;
  }
}
