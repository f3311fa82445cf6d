package lockmark.entry.support;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lockmark.api.Subject;
import lockmark.entry.support.JupiterPlan.Call;
import lockmark.entry.support.JupiterPlan.Level;
import org.jspecify.annotations.Nullable;
import org.junit.internal.AssumptionViolatedException;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;

/** Takes one case of a JUnit 5 test through its life cycle. */
final class JupiterRun {
  /** The call of the test method, between the before and after methods. */
  private interface Body {
    void run(Object instance) throws Throwable;
  }

  private final JupiterPlan plan;
  private final int index;
  private final CaseOutcome outcome;
  private final Items items = new Items();

  /** For each level that has one instance for all tests: that instance, after its outer ones. */
  private final List<List<Object>> shared = new ArrayList<>();

  JupiterRun(JupiterPlan plan, int index) {
    this.plan = plan;
    this.index = index;
    outcome =
        new CaseOutcome(
            index,
            e -> e instanceof TestAbortedException || e instanceof AssumptionViolatedException);
  }

  long run() throws Throwable {
    int known =
        plan.cases() instanceof JupiterPlan.Repeated repeated
            ? (repeated.numbered() ? repeated.total() : 1)
            : (plan.cases() == null ? 1 : Integer.MAX_VALUE);
    if (index >= known) {
      return Subject.NULL;
    }
    outcome.attempt(() -> runLevel(0));
    return outcome.result();
  }

  private void runLevel(int depth) throws Throwable {
    if (depth == plan.levels().size()) {
      outcome.attempt(this::runCase);
      outcome.attempt(items::close);
      return;
    }
    Level level = plan.levels().get(depth);
    InjectedArguments context = InjectedArguments.of(level);
    shared.add(level.perClass() ? create(depth, context) : List.of());
    Object instance = level.perClass() ? shared.get(depth).get(depth) : null;
    outcome.attempt(
        () -> {
          for (Call call : level.beforeAll()) {
            invoke(call, instance, context);
          }
          runLevel(depth + 1);
        });
    // JUnit clears the flag after each test and class.
    Thread.interrupted();
    for (Call call : level.afterAll()) {
      outcome.attempt(() -> invoke(call, instance, context));
    }
  }

  private List<Object> instances(int depth, InjectedArguments context) throws Throwable {
    return plan.levels().get(depth).perClass() ? shared.get(depth) : create(depth, context);
  }

  private List<Object> create(int depth, InjectedArguments context) throws Throwable {
    List<Object> instances =
        new ArrayList<>(depth == 0 ? List.of() : instances(depth - 1, context));
    Level level = plan.levels().get(depth);
    Object[] outer = depth == 0 ? new Object[0] : new Object[] {instances.get(depth - 1)};
    UserMember constructor = level.constructor();
    instances.add(requireNonNull(constructor.call(null, context.complete(constructor, outer))));
    return instances;
  }

  private void runCase() throws Throwable {
    if (plan.cases() instanceof JupiterPlan.Parameterized parameterized) {
      runParameterized(parameterized);
    } else if (plan.cases() instanceof JupiterPlan.Dynamic) {
      InjectedArguments context = InjectedArguments.of(plan, plan.displayName(), 0, 0);
      runEach(
          context,
          instance -> {
            if (!runDynamic(invoke(plan.test(), instance, context), "")) {
              outcome.noMoreCases();
            }
          });
    } else {
      while (!outcome.takesNextCase()) {
        // Earlier repetitions are other calls.
      }
      InjectedArguments context = plainContext();
      runEach(context, instance -> invoke(plan.test(), instance, context));
    }
  }

  private InjectedArguments plainContext() {
    if (!(plan.cases() instanceof JupiterPlan.Repeated repeated)) {
      return InjectedArguments.of(plan, plan.displayName(), 0, 0);
    }
    if (repeated.numbered()) {
      CaseText.announce(index, "repetition " + (index + 1) + " of " + repeated.total());
    }
    String name =
        repeated
            .name()
            .replace("{displayName}", plan.displayName())
            .replace("{currentRepetition}", Integer.toString(index + 1))
            .replace("{totalRepetitions}", Integer.toString(repeated.total()));
    return InjectedArguments.of(plan, name, index + 1, repeated.total());
  }

  private void runParameterized(JupiterPlan.Parameterized parameterized) throws Throwable {
    int last = plan.levels().size() - 1;
    Object owner = plan.levels().get(last).perClass() ? shared.get(last).get(last) : null;
    for (Source source : parameterized.sources()) {
      for (Iterator<?> rows = items.of(source.rows(owner)); rows.hasNext(); ) {
        Object next = rows.next();
        if (outcome.takesNextCase()) {
          runRow(parameterized, new CaseArguments(next));
          return;
        }
      }
    }
    outcome.noMoreCases();
    if (index == 0 && !parameterized.mayBeEmpty()) {
      throw new AssertionError("the sources of this parameterized test give no arguments");
    }
  }

  private void runRow(JupiterPlan.Parameterized parameterized, CaseArguments row) {
    UserMember method = plan.test().method();
    CaseText.announce(index, row.describe(method));
    String pattern =
        parameterized
            .name()
            .replace("{index}", Integer.toString(index + 1))
            .replace("{displayName}", plan.displayName());
    InjectedArguments context = InjectedArguments.of(plan, row.fill(pattern), 0, 0);
    outcome.attempt(
        () ->
            runEach(
                context,
                instance ->
                    invoke(
                        plan.test(),
                        instance,
                        context,
                        row.arguments(method, parameterized.factories()))));
    if (parameterized.closes()) {
      outcome.attempt(row::close);
    }
  }

  /** Runs the wanted dynamic test, and says whether it is among these nodes. */
  private boolean runDynamic(@Nullable Object nodes, String path) throws Throwable {
    if (nodes instanceof DynamicTest test) {
      if (!outcome.takesNextCase()) {
        return false;
      }
      CaseText.announce(index, path + test.getDisplayName());
      test.getExecutable().execute();
      return true;
    } else if (nodes instanceof DynamicContainer container) {
      return runDynamic(container.getChildren(), path + container.getDisplayName() + " > ");
    }
    for (Iterator<?> each = items.of(nodes); each.hasNext(); ) {
      if (runDynamic(each.next(), path)) {
        return true;
      }
    }
    return false;
  }

  private void runEach(InjectedArguments context, Body body) throws Throwable {
    List<Level> levels = plan.levels();
    List<Object> instances = instances(levels.size() - 1, context);
    outcome.attempt(
        () -> {
          for (int depth = 0; depth < levels.size(); depth++) {
            for (Call call : levels.get(depth).beforeEach()) {
              invoke(call, instances.get(depth), context);
            }
          }
          body.run(instances.get(levels.size() - 1));
        });
    if (plan.cases() instanceof JupiterPlan.Dynamic) {
      outcome.attempt(items::close);
    }
    for (int depth = levels.size() - 1; depth >= 0; depth--) {
      Object instance = instances.get(depth);
      for (Call call : levels.get(depth).afterEach()) {
        outcome.attempt(() -> invoke(call, instance, context));
      }
    }
  }

  private static @Nullable Object invoke(
      Call call, @Nullable Object instance, InjectedArguments context, @Nullable Object... given)
      throws Throwable {
    Object[] arguments = context.complete(call.method(), given);
    Object[] result = new Object[1];
    TimeLimit.run(call.nanos(), () -> result[0] = call.method().call(instance, arguments));
    return result[0];
  }
}
