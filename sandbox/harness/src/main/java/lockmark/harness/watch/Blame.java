package lockmark.harness.watch;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import lockmark.harness.load.Loader;
import lockmark.protocol.result.Accusation;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.TraceStep;

/** Finds the student's own line behind a throwable or a stuck thread. */
public final class Blame {
  private static final int MAX_MESSAGE = 200;

  private Blame() {}

  /** The innermost frame of graded code that has a source line. */
  public static Optional<StackTraceElement> frameIn(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(f -> Loader.NAME.equals(f.getClassLoaderName()))
        .filter(f -> f.getFileName() != null && f.getLineNumber() > 0)
        .findFirst();
  }

  /** A row that says where the thread stands. */
  public static TraceStep standing(int number, Thread thread, String event) {
    return standing(number, thread, event, frame -> true);
  }

  /** The same, by the innermost frame that may be shown. */
  public static TraceStep standing(
      int number, Thread thread, String event, Predicate<StackTraceElement> shown) {
    return frameIn(
            Arrays.stream(thread.getStackTrace()).filter(shown).toArray(StackTraceElement[]::new))
        .map(
            f ->
                new TraceStep(
                    number,
                    f.getFileName(),
                    f.getLineNumber(),
                    event + " in " + f.getMethodName() + "()"))
        .orElse(new TraceStep(number, null, null, event));
  }

  /**
   * The finding for something that graded code threw.
   *
   * @param what the call, as the student would write it
   */
  public static Finding thrown(Stage stage, String what, Throwable thrown) {
    Throwable cause =
        thrown.getClass() == ExceptionInInitializerError.class && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    Finding finding;
    if (cause instanceof OutOfMemoryError) {
      finding = Finding.of(Kind.RESOURCE_LIMIT, stage, what + " ran out of memory");
    } else if (cause instanceof StackOverflowError) {
      finding =
          Finding.of(
              Kind.RESOURCE_LIMIT, stage, what + " overflowed the stack: a recursion does not end");
    } else {
      finding =
          Accusation.in(
                  stage,
                  cause.getClass().getName(),
                  overrides(cause, "getMessage") ? null : cause.getMessage())
              .orElse(Finding.of(Kind.EXCEPTION, stage, what + " threw " + describe(cause)));
    }
    return frameIn(stackOf(cause))
        .map(f -> finding.at(f.getFileName(), f.getLineNumber()))
        .orElse(finding);
  }

  /**
   * Whether one object that filled the heap within so many calls is at fault. Keeping a node or a
   * log entry for each call is no fault, and takes far more calls than that.
   */
  public static boolean explainsFullHeap(long calls) {
    return calls < 100_000;
  }

  private static String describe(Throwable thrown) {
    String name = thrown.getClass().getSimpleName();
    String message = overrides(thrown, "getMessage") ? null : thrown.getMessage();
    return message == null
        ? name
        : name + ": " + message.substring(0, Math.min(message.length(), MAX_MESSAGE));
  }

  private static StackTraceElement[] stackOf(Throwable thrown) {
    return overrides(thrown, "getStackTrace") ? new StackTraceElement[0] : thrown.getStackTrace();
  }

  /** Graded code must not get to run on the harness's own thread. */
  private static boolean overrides(Throwable thrown, String method) {
    try {
      return thrown.getClass().getMethod(method).getDeclaringClass().getClassLoader() != null;
    } catch (NoSuchMethodException e) {
      throw new LinkageError(method, e);
    }
  }
}
