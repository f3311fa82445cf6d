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
public record Fixture(String type, List<Member> rules, List<Member> before, List<Member> after) {

  /** Runs a test inside fixtures, given outermost first. As in JUnit, they do not see it fail. */
  static void surround(List<Fixture> fixtures, Outcome outcome, Step test) {
    surround(fixtures, 0, outcome, test);
  }

  private static void surround(List<Fixture> fixtures, int depth, Outcome outcome, Step test) {
    if (depth == fixtures.size()) {
      Statements.attempt(outcome, test);
    } else {
      boolean[] entered = {false};
      Step inner =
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

  private void run(Step inner) throws Throwable {
    Statement statement = Statements.of(Statements.between(before, inner, after, null));
    for (Member rule : rules) {
      if (rule.value(null) instanceof TestRule value) {
        statement = Statements.apply(value, statement, Description.createSuiteDescription(type));
      } else {
        throw new AssertionError("the class rule " + rule.name() + " holds no TestRule");
      }
    }
    statement.evaluate();
  }
}
