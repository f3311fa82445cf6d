package lockmark.machine.jdk;

import java.io.PrintStream;
import java.io.PrintWriter;

/** Exceptions carry no stack trace; the machine knows where each was made. */
final class ThrowablePatch {
  private ThrowablePatch() {}

  static Throwable fillInStackTrace(Throwable self) {
    return self;
  }

  static void printStackTrace(Throwable self) {}

  static void printStackTrace(Throwable self, PrintStream out) {}

  static StackTraceElement[] getStackTrace(Throwable self) {
    return new StackTraceElement[] {};
  }

  static void printStackTrace(Throwable self, PrintWriter out) {
    out.println(self);
  }
}
