package lockmark.entry.support;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestReporter;

/** What JUnit 5 itself passes to a constructor or method that asks for it. */
record InjectedArguments(
    String name,
    List<String> tags,
    String type,
    @Nullable UserMember test,
    int repetition,
    int total)
    implements TestInfo, RepetitionInfo, TestReporter {

  static InjectedArguments of(JupiterPlan.Level level) {
    return new InjectedArguments(
        level.displayName(), level.tags(), level.constructor().owner(), null, 0, 0);
  }

  static InjectedArguments of(JupiterPlan plan, String name, int repetition, int total) {
    String type = plan.levels().get(plan.levels().size() - 1).constructor().owner();
    return new InjectedArguments(name, plan.tags(), type, plan.test().method(), repetition, total);
  }

  private static boolean provides(String type) {
    return type.equals("org.junit.jupiter.api.TestInfo")
        || type.equals("org.junit.jupiter.api.RepetitionInfo")
        || type.equals("org.junit.jupiter.api.TestReporter");
  }

  /** The given arguments, and this context for the remaining parameters. */
  Object[] complete(UserMember method, @Nullable Object[] given) {
    Object[] arguments = Arrays.copyOf(given, method.types().size());
    for (int i = given.length; i < arguments.length; i++) {
      if (!provides(method.types().get(i))) {
        throw new AssertionError(
            "the case has no argument for parameter " + (i + 1) + " of " + method.name());
      }
      arguments[i] = this;
    }
    return arguments;
  }

  @Override
  public String getDisplayName() {
    return name;
  }

  @Override
  public Set<String> getTags() {
    return new LinkedHashSet<>(tags);
  }

  @Override
  public Optional<Class<?>> getTestClass() {
    try {
      return Optional.of(Class.forName(type));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Optional<Method> getTestMethod() {
    try {
      return test == null ? Optional.empty() : Optional.of(test.method());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public int getCurrentRepetition() {
    return repetition;
  }

  @Override
  public int getTotalRepetitions() {
    return total;
  }

  @Override
  public int getFailureCount() {
    return 0;
  }

  @Override
  public int getFailureThreshold() {
    return Integer.MAX_VALUE;
  }

  /** Entries are dropped, as printed output is. */
  @Override
  public void publishEntry(Map<String, String> entry) {}
}
