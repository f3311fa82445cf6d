package lockmark.oracle;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import lockmark.api.Subject;
import org.jspecify.annotations.Nullable;

/**
 * How a call ended.
 *
 * @param value as {@link Subject#call} encodes it
 * @param thrown the binary name of the exception's class, if the call threw
 */
public record Outcome(long value, @Nullable String thrown) {
  public static final Outcome NOTHING = returned(Subject.NOTHING);
  public static final Outcome NULL = returned(Subject.NULL);

  /** Exceptions that nobody throws on purpose to say "empty". */
  private static final Pattern ACCIDENTS =
      Pattern.compile(
          "java\\.lang\\.(NullPointer|ArrayIndexOutOfBounds|ClassCast|Arithmetic|NegativeArraySize"
              + "|IllegalMonitorState|UnsupportedOperation)Exception|java\\..*Error");

  public static Outcome returned(long value) {
    return new Outcome(value, null);
  }

  public static Outcome threw(String exceptionClass) {
    return new Outcome(Subject.NOTHING, exceptionClass);
  }

  /**
   * What a submission threw. Its own kind of {@code IllegalMonitorStateException} is as good as the
   * JDK's.
   *
   * @param isA whether the exception is an instance of the class with that internal name
   */
  public static Outcome threw(String exceptionClass, Predicate<String> isA) {
    String misuse = IllegalMonitorStateException.class.getName();
    return threw(isA.test(misuse.replace('.', '/')) ? misuse : exceptionClass);
  }

  public static Outcome threw(Throwable thrown) {
    return threw(
        thrown.getClass().getName(), type -> thrown instanceof IllegalMonitorStateException);
  }

  /**
   * Whether a submission may answer this where the specification answers {@code null}: the same, a
   * deliberate exception, or a number that is never used as an item.
   */
  public boolean canMeanEmpty() {
    if (thrown != null) {
      return !ACCIDENTS.matcher(thrown).matches();
    }
    return value == Subject.NULL || (value > Subject.FOREIGN && (value < 1 || value > 127));
  }

  /**
   * This outcome of the specification, as a submission with that way of saying "empty" gives it.
   */
  public Outcome speltWith(Outcome empty) {
    return equals(NULL) ? empty : this;
  }

  /** The call with this outcome, as one row of a trace. */
  public String after(String call) {
    return equals(NOTHING) ? call : call + (thrown == null ? " -> " : " ") + this;
  }

  @Override
  public String toString() {
    if (thrown != null) {
      int cut = Math.max(thrown.lastIndexOf('.'), thrown.lastIndexOf('$'));
      return "throws " + thrown.substring(cut + 1);
    } else if (value == Subject.NOTHING) {
      return "returns";
    } else if (value == Subject.NULL) {
      return "null";
    } else if (value == Subject.TRUE || value == Subject.FALSE) {
      return Boolean.toString(value == Subject.TRUE);
    }
    return value == Subject.FOREIGN ? "an object that nobody put in" : Long.toString(value);
  }
}
