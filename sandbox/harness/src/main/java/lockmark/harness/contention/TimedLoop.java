package lockmark.harness.contention;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicLongArray;
import lockmark.api.Subject;

/** The measured loop. */
interface TimedLoop {
  /**
   * Repeats a round until the slice ends, and returns how many calls that made.
   *
   * @param round for each call, its operation and three arguments
   * @param progress gets the number of calls so far, at {@code cell}
   */
  long repeat(
      Subject subject, int thread, int[][] round, Slice slice, AtomicLongArray progress, int cell)
      throws Throwable;

  /**
   * A loop with a class, and so a JIT profile, of its own. A shared loop would be compiled for
   * whichever program ran first.
   */
  static TimedLoop isolated() {
    try (InputStream in = requireNonNull(Loop.class.getResourceAsStream("Loop.class"))) {
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClass(in.readAllBytes(), true).lookupClass();
      return (TimedLoop) copy.getDeclaredConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot copy the measured loop", e);
    }
  }
}
