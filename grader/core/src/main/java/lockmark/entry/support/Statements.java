package lockmark.entry.support;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.TestCouldNotBeSkippedException;
import org.junit.internal.AssumptionViolatedException;
import org.junit.rules.RuleChain;
import org.junit.rules.TestRule;
import org.junit.rules.Timeout;
import org.junit.runner.Description;
import org.junit.runners.model.MultipleFailureException;
import org.junit.runners.model.Statement;

/** The layers that JUnit 4 puts around a test or a class. */
final class Statements {
  private Statements() {}

  static CaseOutcome outcome(int index) {
    return new CaseOutcome(index, thrown -> thrown instanceof AssumptionViolatedException);
  }

  /** Runs a step, and keeps each of its failures. */
  static boolean attempt(CaseOutcome outcome, LifeCycleStep step) {
    try {
      step.run();
      return true;
    } catch (MultipleFailureException several) {
      // JUnit wraps a failed assumption that another failure overrules. That other one comes first.
      List<Throwable> failures = new ArrayList<>(several.getFailures());
      failures.sort(Comparator.comparing(e -> e instanceof TestCouldNotBeSkippedException));
      failures.forEach(outcome::add);
    } catch (Throwable failure) {
      outcome.add(failure);
    }
    return false;
  }

  /**
   * The first before method that throws ends the step, and every after method runs regardless.
   * Methods that have parameters get the arguments.
   */
  static LifeCycleStep between(
      List<UserMember> before,
      LifeCycleStep step,
      List<UserMember> after,
      @Nullable Object target,
      @Nullable Object... arguments) {
    return () -> {
      List<Throwable> failures = new ArrayList<>();
      try {
        for (UserMember method : before) {
          method.call(target, method.types().isEmpty() ? new Object[0] : arguments);
        }
        step.run();
      } catch (Throwable e) {
        failures.add(e);
      }
      for (UserMember method : after) {
        try {
          method.call(target, method.types().isEmpty() ? new Object[0] : arguments);
        } catch (Throwable e) {
          failures.add(e);
        }
      }
      MultipleFailureException.assertEmpty(failures);
    };
  }

  static Statement of(LifeCycleStep step) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        step.run();
      }
    };
  }

  /** Applies a rule. JUnit's own {@code Timeout} would start a thread, and is replaced. */
  static Statement apply(TestRule rule, Statement inner, Description description) throws Throwable {
    if (rule.getClass() == Timeout.class) {
      Method limit = Timeout.class.getDeclaredMethod("getTimeout", TimeUnit.class);
      limit.setAccessible(true);
      long nanos = (Long) limit.invoke(rule, TimeUnit.NANOSECONDS);
      return of(() -> TimeLimit.run(nanos, inner::evaluate));
    } else if (rule instanceof RuleChain) {
      var links =
          new UserMember(RuleChain.class.getName(), "rulesStartingWithInnerMost", List.of(), true);
      Statement statement = inner;
      for (Object link : (List<?>) requireNonNull(links.value(rule))) {
        statement = apply((TestRule) link, statement, description);
      }
      return statement;
    }
    return rule.apply(inner, description);
  }
}
