package lockmark.entry.support;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import lockmark.api.Subject;
import org.jspecify.annotations.Nullable;
import org.junit.rules.MethodRule;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.Statement;

/**
 * One JUnit 4 test method.
 *
 * @param fixtures those of its suites and of its own class, outermost first
 * @param rules innermost first, as far as their order is known without their values
 * @param expected the class of the exception that the test must throw, if any
 * @param nanos its time limit, or 0
 * @param parameters null unless the class is {@code Parameterized}
 */
public record JUnit4Plan(
    List<Fixture> fixtures,
    UserMember constructor,
    List<Rule> rules,
    List<UserMember> before,
    UserMember test,
    List<UserMember> after,
    @Nullable String expected,
    long nanos,
    @Nullable Parameters parameters)
    implements EntryPlan {

  /** A field or method that gives a rule. Those with a higher order are further inside. */
  public record Rule(UserMember member, int order) {}

  /**
   * Where a {@code Parameterized} class gets its cases.
   *
   * @param fields those to inject, by position; empty if the constructor takes the arguments
   */
  public record Parameters(
      UserMember source,
      String name,
      List<UserMember> fields,
      List<UserMember> before,
      List<UserMember> after) {}

  @Override
  public long run(int index) throws Throwable {
    CaseOutcome outcome = Statements.outcome(index);
    if (parameters != null) {
      outcome.attempt(() -> runCase(requireNonNull(parameters), index, outcome));
    } else if (outcome.takesNextCase()) {
      Fixture.surround(fixtures, outcome, () -> runOn(constructor.call(null), test.name()));
    } else {
      return Subject.NULL;
    }
    return outcome.result();
  }

  private void runCase(Parameters parameters, int index, CaseOutcome outcome) throws Throwable {
    Object all = parameters.source().call(null);
    Object rows = all instanceof Object[] array ? Arrays.asList(array) : all;
    if (!(rows instanceof Iterable<?> iterable)) {
      throw new AssertionError(parameters.source().name() + " must return an Iterable or an array");
    }
    for (Object row : iterable) {
      if (outcome.takesNextCase()) {
        Object[] arguments = row instanceof Object[] array ? array : new Object[] {row};
        CaseText.announce(index, CaseText.ofAll(arguments));
        String pattern = parameters.name().replace("{index}", Integer.toString(index));
        String name = test.name() + "[" + CaseText.fill(pattern, arguments) + "]";
        LifeCycleStep one = () -> runOn(create(parameters.fields(), arguments), name);
        Fixture.surround(
            fixtures,
            outcome,
            Statements.between(
                parameters.before(),
                () -> Statements.attempt(outcome, one),
                parameters.after(),
                null,
                arguments));
        return;
      }
    }
    outcome.noMoreCases();
  }

  private @Nullable Object create(List<UserMember> fields, Object[] arguments) throws Throwable {
    if (fields.isEmpty()) {
      return constructor.call(null, arguments);
    } else if (fields.size() != arguments.length) {
      throw new AssertionError(
          "the class has "
              + fields.size()
              + " @Parameter fields, but the case has "
              + arguments.length
              + " arguments");
    }
    Object instance = requireNonNull(constructor.call(null));
    for (int i = 0; i < arguments.length; i++) {
      fields.get(i).set(instance, arguments[i]);
    }
    return instance;
  }

  private void runOn(@Nullable Object instance, String name) throws Throwable {
    LifeCycleStep timed = () -> TimeLimit.run(nanos, () -> invoke(instance));
    LifeCycleStep step = Statements.between(before, timed, after, instance);
    if (rules.isEmpty()) {
      step.run();
    } else {
      withRules(Statements.of(step), instance, name).evaluate();
    }
  }

  /** Among rules of one order, the method rules are inside the test rules. */
  private Statement withRules(Statement inner, @Nullable Object instance, String name)
      throws Throwable {
    Description description = Description.createTestDescription(constructor.owner(), name);
    Object[] values = new Object[rules.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = rules.get(i).member().value(instance);
    }
    Statement statement = inner;
    int start = 0;
    while (start < values.length) {
      int end = start;
      for (; end < values.length && rules.get(end).order() == rules.get(start).order(); end++) {
        Object value = values[end] instanceof TestRule ? null : values[end];
        if (value instanceof MethodRule rule) {
          statement = rule.apply(statement, new FrameworkMethod(test.method()), instance);
        } else if (value != null) {
          throw new AssertionError(rules.get(end).member().name() + " holds no rule");
        }
      }
      for (; start < end; start++) {
        if (values[start] instanceof TestRule rule) {
          statement = Statements.apply(rule, statement, description);
        }
      }
    }
    return statement;
  }

  private void invoke(@Nullable Object instance) throws Throwable {
    try {
      test.call(instance);
    } catch (Throwable thrown) {
      if (expected != null && Class.forName(expected).isInstance(thrown)) {
        return;
      }
      throw thrown;
    }
    if (expected != null) {
      throw new AssertionError("the test expected " + expected + ", but nothing was thrown");
    }
  }
}
