package lockmark.machine.state;

import java.util.Arrays;

/** Vector clocks, as arrays that are never changed. A missing entry is 0. */
public final class Clocks {
  static final int[] ZERO = {};

  private Clocks() {}

  public static int[] zero() {
    return ZERO;
  }

  public static int at(int[] clock, int thread) {
    return thread < clock.length ? clock[thread] : 0;
  }

  public static int[] advanced(int[] clock, int thread) {
    int[] next = Arrays.copyOf(clock, Math.max(clock.length, thread + 1));
    next[thread]++;
    return next;
  }

  /**
   * The clock of a new thread that gets this number, which an earlier one with that clock may have
   * had.
   */
  public static int[] succeeding(int[] parent, int[] earlier, int thread) {
    int[] next = advanced(parent, thread);
    next[thread] = Math.max(next[thread], at(earlier, thread) + 1);
    return next;
  }

  public static int[] join(int[] a, int[] b) {
    if (covers(a, b)) {
      return a;
    } else if (covers(b, a)) {
      return b;
    }
    int[] joined = new int[Math.max(a.length, b.length)];
    for (int i = 0; i < joined.length; i++) {
      joined[i] = Math.max(at(a, i), at(b, i));
    }
    return joined;
  }

  private static boolean covers(int[] a, int[] b) {
    for (int i = 0; i < b.length; i++) {
      if (b[i] > at(a, i)) {
        return false;
      }
    }
    return true;
  }
}
