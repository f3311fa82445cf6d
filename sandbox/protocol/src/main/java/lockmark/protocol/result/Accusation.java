package lockmark.protocol.result;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an assignment's driver reports a fault: {@code throw new AssertionError("KIND: what is
 * wrong")}.
 */
public final class Accusation {
  private static final int LONGEST = 400;

  /** The kinds that say nothing against a submission's safety. */
  public static final Set<Kind> OF_PROGRESS =
      Set.of(
          Kind.STARVATION,
          Kind.UNFAIR,
          Kind.NOT_LOCK_FREE,
          Kind.NOT_WAIT_FREE,
          Kind.TOO_COARSE,
          Kind.WRONG_ALGORITHM);

  private static final Set<Kind> OF_SAFETY =
      Set.of(Kind.WRONG_RESULT, Kind.MUTUAL_EXCLUSION, Kind.NOT_LINEARIZABLE, Kind.DEADLOCK);

  private Accusation() {}

  /** The finding, if a throwable of that class and message is such a report. */
  public static Optional<Finding> in(Stage stage, String className, @Nullable String message) {
    if (message == null || !className.equals(AssertionError.class.getName())) {
      return Optional.empty();
    }
    String text = message.substring(0, Math.min(message.length(), LONGEST));
    // A submission could throw one too. With these kinds it can only fail itself, as wrong code
    // would.
    return Stream.concat(OF_SAFETY.stream(), OF_PROGRESS.stream())
        .filter(kind -> text.startsWith(kind + ": "))
        .findFirst()
        .map(kind -> Finding.of(kind, stage, text.substring(text.indexOf(' ') + 1)));
  }
}
