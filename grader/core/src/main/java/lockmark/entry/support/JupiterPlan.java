package lockmark.entry.support;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One JUnit 5 test method.
 *
 * @param levels its class, after the classes that it is nested in
 * @param displayName what {@code TestInfo} calls it
 * @param cases null for a plain test
 */
public record JupiterPlan(
    List<Level> levels, Call test, String displayName, List<String> tags, @Nullable Cases cases)
    implements EntryPlan {

  /** A method, with its time limit or 0. */
  public record Call(UserMember method, long nanos) {}

  /** A test class, with its life-cycle methods in the order in which they run. */
  public record Level(
      UserMember constructor,
      boolean perClass,
      String displayName,
      List<String> tags,
      List<Call> beforeAll,
      List<Call> beforeEach,
      List<Call> afterEach,
      List<Call> afterAll) {}

  /** How one method becomes several tests. */
  public interface Cases {}

  /** A {@code RepeatedTest}. Unless its repetitions are numbered, only the first is run. */
  public record Repeated(String name, int total, boolean numbered) implements Cases {}

  /** A {@code TestFactory}. */
  public record Dynamic() implements Cases {}

  /**
   * A {@code ParameterizedTest}.
   *
   * @param factories those that make the user's parameter types from a string
   */
  public record Parameterized(
      String name,
      List<Source> sources,
      List<UserMember> factories,
      boolean mayBeEmpty,
      boolean closes)
      implements Cases {}

  @Override
  public long run(int index) throws Throwable {
    return new JupiterRun(this, index).run();
  }
}
