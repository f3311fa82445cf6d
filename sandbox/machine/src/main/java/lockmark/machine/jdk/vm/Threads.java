package lockmark.machine.jdk.vm;

import org.jspecify.annotations.Nullable;

/** The machine's threads. */
public final class Threads {
  private Threads() {}

  public static native Thread current();

  /** The current thread's number in the state and in traces. */
  public static native int number();

  /** Whether the current thread's interrupt flag is set. Looking is no step. */
  public static native boolean isInterrupted();

  /** Starts the thread in {@code ThreadPatch.live}, and gives its number. */
  public static native int spawn(Object thread, boolean daemon);

  public static native long nextId();

  public static native int nextName();

  /** The ordinal of the {@link Thread.State} that a living thread shows. */
  public static native int statusOf(int number);

  /** Shows the current thread as waiting, until its timer is stopped. */
  public static native void showWaiting(boolean timed);

  public static native Thread[] alive();

  /** The current thread dies of this exception, which no handler took. */
  public static native void uncaught(Throwable thrown);

  /** The current thread's table of thread-locals, which no other thread can reach. */
  public static native @Nullable Object locals();

  public static native void setLocals(Object table);
}
