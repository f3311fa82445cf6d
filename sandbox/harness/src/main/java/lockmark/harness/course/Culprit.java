package lockmark.harness.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.harness.load.Loader;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;

/**
 * Says whose fault it is that a test threw on the real JVM. It calls the throwable's methods, which
 * may be the student's, so it must run on the test's thread.
 */
final class Culprit {
  private static final int MOST_CAUSES = 8;
  private static final int LONGEST_MESSAGE = 300;

  private Culprit() {}

  /** Inconclusive if the fault is the assignment's. */
  static StageResult judge(Throwable thrown, CourseLoader loader) {
    List<Throwable> chain = new ArrayList<>(List.of(thrown));
    for (Throwable cause = thrown.getCause();
        cause != null && chain.size() < MOST_CAUSES;
        cause = cause.getCause()) {
      chain.add(cause);
    }
    Throwable root = chain.get(chain.size() - 1);
    List<StackTraceElement> frames =
        Stream.of(root.getStackTrace())
            .filter(frame -> Loader.NAME.equals(frame.getClassLoaderName()))
            .toList();
    Optional<String> excuse = excuse(chain, root, frames, loader);
    if (excuse.isPresent()) {
      return StageResult.inconclusive(excuse.get());
    }
    Finding finding =
        root instanceof OutOfMemoryError || root instanceof StackOverflowError
            ? Finding.of(Kind.RESOURCE_LIMIT, Stage.FUNCTIONAL, "the test threw " + describe(root))
            : thrown instanceof AssertionError
                ? Finding.of(
                    Kind.WRONG_RESULT,
                    Stage.FUNCTIONAL,
                    "an assertion failed"
                        + (thrown.getMessage() == null ? "" : ": " + said(thrown)))
                : Finding.of(Kind.EXCEPTION, Stage.FUNCTIONAL, "the test threw " + describe(root));
    return StageResult.of(
        frames.stream()
            .filter(frame -> loader.showsLinesOf(frame))
            .findFirst()
            .map(frame -> finding.at(frame.getFileName(), frame.getLineNumber()))
            .orElse(finding));
  }

  private static Optional<String> excuse(
      List<Throwable> chain, Throwable root, List<StackTraceElement> frames, CourseLoader loader) {
    boolean byStudent = !frames.isEmpty() && loader.isStudents(frames.get(0).getClassName());
    Optional<StackTraceElement> initializer =
        frames.stream()
            .filter(
                f -> loader.isStudents(f.getClassName()) || f.getMethodName().equals("<clinit>"))
            .findFirst()
            .filter(frame -> !loader.isStudents(frame.getClassName()));
    if (root instanceof CourseHooks.Refused) {
      return Optional.of("the sandbox stopped the course's own code: " + root.getMessage());
    } else if (!byStudent && (root instanceof ClassNotFoundException || isUnlinked(chain))) {
      return Optional.of("a library is missing from lib, or does not fit: " + describe(root));
    } else if (!byStudent && loader.missingResource != null && !(root instanceof AssertionError)) {
      return Optional.of("the assignment's resources lack " + loader.missingResource);
    } else if (initializer.isPresent() && !(root instanceof VirtualMachineError)) {
      return Optional.of(
          initializer.get().getClassName() + " could not be initialized: " + describe(root));
    }
    return loader.studentHasRun || root instanceof AssertionError
        ? Optional.empty()
        : Optional.of("the test failed before it came to the submission: " + describe(root));
  }

  private static boolean isUnlinked(List<Throwable> chain) {
    return chain.stream()
        .anyMatch(
            one ->
                one instanceof IncompatibleClassChangeError
                    || one instanceof ClassFormatError
                    || one instanceof VerifyError);
  }

  private static String describe(Throwable thrown) {
    return thrown.getClass().getSimpleName()
        + (thrown.getMessage() == null ? "" : ": " + said(thrown));
  }

  private static String said(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage()).strip();
    return message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
  }
}
