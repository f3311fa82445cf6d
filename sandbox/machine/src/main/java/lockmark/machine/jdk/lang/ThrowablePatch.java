package lockmark.machine.jdk.lang;

import java.io.PrintStream;
import lockmark.machine.jdk.vm.Original;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Values;
import org.jspecify.annotations.Nullable;

/** {@code Throwable}'s stack trace. */
final class ThrowablePatch {
  private @Nullable Object backtrace;
  private StackTraceElement @Nullable [] stackTrace;

  @SuppressWarnings("ConstantField") // the JDK's name
  private static StackTraceElement @Nullable [] UNASSIGNED_STACK;

  private ThrowablePatch() {}

  @Replaces
  Throwable fillInStackTrace(int unused) {
    backtrace = Values.backtrace();
    return (Throwable) (Object) this;
  }

  @Replaces
  StackTraceElement @Nullable [] getOurStackTrace() {
    if (stackTrace == UNASSIGNED_STACK && backtrace != null) {
      return Values.elementsOf(backtrace);
    }
    return stackTrace == null ? UNASSIGNED_STACK : stackTrace;
  }

  @Original("printStackTrace")
  private native void printInFull(PrintStream out);

  /** The JDK locks the stream, which on the console would order threads that only print. */
  @Replaces
  void printStackTrace(PrintStream out) {
    if (out instanceof Console) {
      out.println((Object) this);
    } else {
      printInFull(out);
    }
  }
}
