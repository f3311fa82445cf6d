package lockmark.protocol.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How an assignment's driver reports a fault: {@code throw new AssertionError("KIND: what is
 * wrong")}.
 */
public final class Accusation {
  private static final int LONGEST = 400;

  /**
   * A submission could throw one too. With these kinds it can only fail itself, as wrong code
   * would.
   */
  private static final List<Kind> KINDS =
      List.of(
          Kind.WRONG_RESULT,
          Kind.MUTUAL_EXCLUSION,
          Kind.NOT_LINEARIZABLE,
          Kind.DEADLOCK,
          Kind.STARVATION,
          Kind.UNFAIR,
          Kind.TOO_COARSE,
          Kind.WRONG_ALGORITHM);

  private Accusation() {}

  /** The finding, if a throwable of that class and message is such a report. */
  public static Optional<Finding> in(Stage stage, String className, @Nullable String message) {
    if (message == null || !className.equals(AssertionError.class.getName())) {
      return Optional.empty();
    }
    String text = message.substring(0, Math.min(message.length(), LONGEST));
    return KINDS.stream()
        .filter(kind -> text.startsWith(kind + ": "))
        .findFirst()
        .map(kind -> Finding.of(kind, stage, text.substring(text.indexOf(' ') + 1)));
  }
}
