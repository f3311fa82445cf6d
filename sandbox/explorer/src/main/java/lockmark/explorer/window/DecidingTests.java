package lockmark.explorer.window;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.run.Machine;
import lockmark.machine.step.Misconduct;
import lockmark.machine.step.Observer;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Window;

/**
 * Finds the tests in the submission's code that decide a wrong result: the run is fine if one of
 * them goes the other way, just once. This is Zhang, Gupta and Gupta's predicate switching.
 *
 * <p>The failing run is repeated with one test reversed, from the last test backwards. The number
 * of repeats is bounded, so in a long run the early tests are not tried.
 */
public final class DecidingTests {
  private static final int MOST_RUNS = 60;
  private static final int MOST_RUNS_FOR_A_TEST = 4;

  /** No further run is begun once the machine has carried out this many instructions in all. */
  private static final long BUDGET = 2_000_000;

  private static final int MOST_REMEMBERED = 100_000;

  /** Notes the tests of a run, and reverses the one at a given position. */
  private static final class Reversal implements Observer {
    final List<Insn> tests = new ArrayList<>();
    final int position;

    Reversal(int position) {
      this.position = position;
    }

    @Override
    public boolean reverses(Insn test) {
      return test.method.realm == Realm.STUDENT
          && tests.size() < MOST_REMEMBERED
          && tests.add(test)
          && tests.size() - 1 == position;
    }
  }

  private DecidingTests() {}

  /** The finding, with the tests that decide the witness's wrong result or exception. */
  public static Finding addTo(Finding finding, Target target, Rules rules, Witness witness) {
    Violation.Fault fault = witness.violation().fault();
    if (!target.explains
        || target.plan.model().isWholeProgram()
        || (fault != Violation.Fault.REJECTED && fault != Violation.Fault.THROWS)) {
      return finding;
    }
    Stepper stepper = NeededPauses.stepperFor(target, rules, witness);
    Execution start = stepper.start();
    List<Long> moves = Rerun.singleSteps(witness.moves());
    return addTo(
        finding,
        target.machine,
        () ->
            new Rerun(
                        stepper,
                        start,
                        target.work() + 2L * moves.size() + NeededPauses.STEPS_TO_FINISH)
                    .follow(moves)
                    .finish()
                == null);
  }

  /**
   * The finding, with the first and the last deciding test apart from the lines that it has.
   *
   * @param isFine repeats the failing run on the machine
   */
  public static Finding addTo(Finding finding, Machine machine, BooleanSupplier isFine) {
    List<Window.Lines> found = new ArrayList<>(find(machine, isFine));
    found.removeIf(
        line ->
            finding.line() != null && line.hold(String.valueOf(finding.file()), finding.line()));
    Window known = finding.window();
    if (known != null) {
      found.removeIf(
          line -> known.lines().stream().anyMatch(span -> span.hold(line.file(), line.first())));
    }
    if (found.isEmpty()) {
      return finding;
    }
    List<Window.Lines> named =
        Stream.of(found.get(found.size() - 1), found.get(0)).distinct().toList();
    String text =
        "the run is fine if the test on your line "
            + named.stream()
                .map(line -> line.placeSeenFrom(finding.file()))
                .collect(joining(", or that on line "))
            + (named.size() > 1 ? "," : "")
            + " goes the other way once";
    return finding.withWindow(
        known == null
            ? new Window(text, List.of(), null, named)
            : new Window(known.text() + ". Even so, " + text, known.gaps(), known.field(), named));
  }

  /** The lines of the deciding tests, the one that ran last first. */
  private static Set<Window.Lines> find(Machine machine, BooleanSupplier isFine) {
    Set<Window.Lines> found = new LinkedHashSet<>();
    long end = machine.tally().instructions + BUDGET;
    var original = new Reversal(-1);
    if (passes(machine, original, isFine)) {
      return found;
    }
    Map<Insn, Integer> tries = new HashMap<>();
    int runs = 0;
    for (int at = original.tests.size() - 1;
        at >= 0 && runs < MOST_RUNS && machine.tally().instructions < end;
        at--) {
      Insn test = original.tests.get(at);
      Window.Lines line = Window.Lines.of(String.valueOf(test.file()), test.line);
      if (!found.contains(line) && tries.merge(test, 1, Integer::sum) <= MOST_RUNS_FOR_A_TEST) {
        runs++;
        var reversal = new Reversal(at);
        if (passes(machine, reversal, isFine)
            && reversal.tests.size() > at
            && reversal.tests.get(at) == test) {
          found.add(line);
        }
      }
    }
    return found;
  }

  private static boolean passes(Machine machine, Reversal reversal, BooleanSupplier isFine) {
    Observer earlier = machine.observe(reversal);
    try {
      return isFine.getAsBoolean();
    } catch (Misconduct | Unmodelled e) {
      return false; // no real run goes that way, so this says nothing of the submission
    } finally {
      machine.observe(earlier);
    }
  }
}
