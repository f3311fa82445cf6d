package lockmark.entry.support;

import static java.util.Objects.requireNonNull;

import java.util.List;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;
import lockmark.api.Subject;

/**
 * One method of a {@code TestCase}.
 *
 * @param suites the JUnit 4 suites that it runs in, outermost first
 * @param constructor takes the method's name, or nothing
 */
public record JUnit3Plan(List<Fixture> suites, UserMember constructor, String method)
    implements EntryPlan {

  @Override
  public long run(int index) throws Throwable {
    if (index > 0) {
      return Subject.NULL;
    } else if (suites.isEmpty()) {
      runTest();
      return Subject.NOTHING;
    }
    CaseOutcome outcome = Statements.outcome(index);
    outcome.takesNextCase();
    Fixture.surround(suites, outcome, this::runTest);
    return outcome.result();
  }

  private void runTest() throws Throwable {
    boolean named = !constructor.types().isEmpty();
    TestCase test =
        (TestCase) requireNonNull(named ? constructor.call(null, method) : constructor.call(null));
    if (!named) {
      test.setName(method);
    }
    runAndThrow(test);
  }

  /** Goes the way that JUnit does, so that overrides of run, runBare and runTest all count. */
  static void runAndThrow(Test test) throws Throwable {
    TestResult result = new TestResult();
    test.run(result);
    if (result.failureCount() > 0) {
      throw result.failures().nextElement().thrownException();
    } else if (result.errorCount() > 0) {
      throw result.errors().nextElement().thrownException();
    }
  }
}
