package lockmark.api;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** What a submission's code calls, once rewritten, just before it would reach outside. */
public final class Guard {
  private static volatile Consumer<String> alarm = what -> {};

  private Guard() {}

  /** Sets who is told. Submissions are not allowed to call this. */
  public static void onBreach(Consumer<String> listener) {
    alarm = listener;
  }

  /** Reports the attempt and never returns, since an exception could be caught and ignored. */
  public static void deny(String what) {
    alarm.accept(what);
    while (true) {
      Thread.interrupted();
      LockSupport.park();
    }
  }

  /** The same for a harmless member that is not run. The explorer then gives no verdict. */
  public static void decline(String member) {
    deny("the code used " + member + ", which Lockmark does not run");
  }
}
