package lockmark.machine.jdk.vm;

import org.jspecify.annotations.Nullable;

/** Objects, arrays, strings, random numbers and output. */
public final class Values {
  private Values() {}

  /**
   * The next of the thread's random numbers below the bound, which is unsigned; 0 is no bound. For
   * the assignment's own code, a small one is a choice.
   */
  public static native long random(long bound);

  /** Whether bounded random numbers are as large as they may be. */
  public static native boolean randomIsMaximal();

  /** A number that was not given out before. */
  public static native int nextHash();

  public static native int identityHash(@Nullable Object object);

  public static native int length(Object array);

  public static native Object copy(Object object);

  public static native void arraycopy(Object source, int from, Object target, int to, int length);

  public static native String intern(Object string);

  /** Ends a constructor of {@code String}. */
  public static native void seal(Object string);

  public static native Object backtrace();

  public static native StackTraceElement[] elementsOf(Object backtrace);

  public static native void print(String text);

  public static native void describeCase(String text);

  /** Makes the adapter known to the harness. */
  public static native void setSubject(Object subject);
}
