package lockmark.testing;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The submission under test, whatever its class and methods are called.
 *
 * <p>A test declares an interface with the operations that it needs, named as in {@code
 * assignment.yaml}, with {@code int} parameters. A result may be {@code void}, {@code boolean},
 * {@code int}, {@code long} or a box; a box is null where the submission says "empty".
 */
public final class Submission {
  private static volatile @Nullable Source source;

  /** Lockmark's side of this class. Tests have no use for it. */
  public interface Source {
    <T> T create(int threads, Class<T> operations, int[] arguments);

    Thread thread(int id, Runnable task);
  }

  private Submission() {}

  /** Called by Lockmark before the tests run. */
  public static void connect(Source connected) {
    source = connected;
  }

  /** A new instance for two threads, with static fields of its own. */
  public static <T> T create(Class<T> operations, int... arguments) {
    return createFor(2, operations, arguments);
  }

  /** A new instance for that many threads. */
  public static <T> T createFor(int threads, Class<T> operations, int... arguments) {
    return source().create(threads, operations, arguments);
  }

  /** A thread, not yet started, that the submission knows by that id. The test's own is 0. */
  public static Thread thread(int id, Runnable task) {
    return source().thread(id, task);
  }

  private static Source source() {
    return requireNonNull(source, "these tests run only inside Lockmark");
  }
}
