package lockmark.entry.support;

import java.util.List;
import org.junit.AssumptionViolatedException;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/**
 * What JUnit 4 does once for a class or a suite.
 *
 * @param rules innermost first
 */
public record Fixture(
    String type, List<UserMember> rules, List<UserMember> before, List<UserMember> after) {

  /** Runs a test inside fixtures, given outermost first. As in JUnit, they do not see it fail. */
  static void surround(List<Fixture> fixtures, CaseOutcome outcome, LifeCycleStep test) {
    surround(fixtures, 0, outcome, test);
  }

  private static void surround(
      List<Fixture> fixtures, int depth, CaseOutcome outcome, LifeCycleStep test) {
    if (depth == fixtures.size()) {
      Statements.attempt(outcome, test);
    } else {
      boolean[] entered = {false};
      LifeCycleStep inner =
          () -> {
            entered[0] = true;
            surround(fixtures, depth + 1, outcome, test);
          };
      if (Statements.attempt(outcome, () -> fixtures.get(depth).run(inner)) && !entered[0]) {
        outcome.add(new AssumptionViolatedException("a class rule skipped the test"));
      }
    }
    // JUnit clears the flag after each test and class.
    Thread.interrupted();
  }

  private void run(LifeCycleStep inner) throws Throwable {
    Statement statement = Statements.of(Statements.between(before, inner, after, null));
    for (UserMember rule : rules) {
      if (rule.value(null) instanceof TestRule value) {
        statement = Statements.apply(value, statement, Description.createSuiteDescription(type));
      } else {
        throw new AssertionError("the class rule " + rule.name() + " holds no TestRule");
      }
    }
    statement.evaluate();
  }
}
