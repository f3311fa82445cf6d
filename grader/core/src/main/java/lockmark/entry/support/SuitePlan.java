package lockmark.entry.support;

import static java.util.Objects.requireNonNull;

import java.util.List;
import junit.extensions.TestDecorator;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.jspecify.annotations.Nullable;

/**
 * The tests that only a JUnit 3 {@code suite()} method can make, as numbered cases.
 *
 * @param suites the JUnit 4 suites that it runs in, outermost first
 * @param listed the classes whose test methods are entries of their own, and are passed over here
 */
public record SuitePlan(List<Fixture> suites, UserMember method, List<String> listed)
    implements EntryPlan {

  @Override
  public long run(int index) throws Throwable {
    CaseOutcome outcome = Statements.outcome(index);
    outcome.attempt(
        () -> {
          Test test = pick((Test) requireNonNull(method.call(null)), false, index, outcome);
          if (test == null) {
            outcome.noMoreCases();
          } else {
            Fixture.surround(suites, outcome, () -> JUnit3Plan.runAndThrow(test));
          }
        });
    return outcome.result();
  }

  /** The case to run, inside its decorators; null if it is not in this part of the suite. */
  private @Nullable Test pick(Test test, boolean decorated, int index, CaseOutcome outcome)
      throws ReflectiveOperationException {
    if (test instanceof TestSuite suite) {
      for (int i = 0; i < suite.testCount(); i++) {
        Test picked = pick(suite.testAt(i), decorated, index, outcome);
        if (picked != null) {
          return picked;
        }
      }
      return null;
    } else if (test instanceof TestDecorator decorator) {
      Test picked = pick(decorator.getTest(), true, index, outcome);
      if (picked == null) {
        return null;
      }
      new UserMember(TestDecorator.class.getName(), "fTest", List.of(Test.class.getName()), true)
          .set(decorator, picked);
      return decorator;
    }
    String type = test.getClass().getName();
    String name = test instanceof TestCase named ? String.valueOf(named.getName()) : "run";
    if ((!decorated && name.startsWith("test") && listed.contains(type))
        || !outcome.takesNextCase()) {
      return null;
    }
    CaseText.announce(index, type.substring(type.lastIndexOf('.') + 1) + "#" + name);
    return test;
  }
}
