package lockmark.explorer.tasks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lockmark.explorer.execution.Target;
import lockmark.machine.run.Machine;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Example;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Stage;
import org.jspecify.annotations.Nullable;

/** The checks and figures that rest on one simulated run. */
public final class TaskGraphs {
  private TaskGraphs() {}

  /** Makes an example's calls one after the other. The driver judges their results. */
  public static Optional<Finding> example(Target target, Example example) {
    var simulation =
        new Simulation(
            target, Stage.FUNCTIONAL, example.threads(), example.threads(), example.arguments());
    for (Example.Turn turn : example.turns()) {
      List<List<Call>> scripts = new ArrayList<>(Collections.nCopies(turn.thread(), List.of()));
      scripts.add(List.of(turn.call()));
      simulation.play(scripts);
    }
    return simulation
        .problem()
        .map(
            problem ->
                problem.hint() != null
                    ? problem
                    : problem.withHint(
                        simulation
                            .race()
                            .map(race -> "there was also a data race: " + race.message())
                            .orElse(null)))
        .map(
            finding ->
                finding.withExplanation(
                    setting(target, example.arguments())
                        + "This was one run, with a processor for every thread."));
  }

  /**
   * One run of a scenario.
   *
   * @param problem a race, or why the run did not come to its end
   * @param call what was run, in the student's words
   */
  public record Measured(Meter meter, Optional<Finding> problem, String call) {}

  public static Measured measure(Target target, Scenario scenario) {
    return measure(target, scenario, null);
  }

  /** The same, and notes which values of the input were compared. */
  public static Measured measure(
      Target target, Scenario scenario, @Nullable Comparisons comparisons) {
    Simulation simulation = prepared(target, scenario);
    Meter meter = simulation.play(scripts(scenario), comparisons);
    return new Measured(meter, simulation.race().or(simulation::problem), spell(target, scenario));
  }

  /** The scenario's graph, with the reference's figures if there is one. */
  public static Details.TaskGraph draw(
      Target target, Scenario scenario, @Nullable Program reference) {
    Meter own = measure(target, scenario).meter();
    Meter model =
        reference == null
            ? null
            : measure(
                    new Target(
                        target.plan, reference, new Machine(reference), null, target.empty(), null),
                    scenario)
                .meter();
    return new Details.TaskGraph(
        spell(target, scenario),
        own.work,
        own.span,
        own.tasks,
        model == null ? null : model.work,
        model == null ? null : model.span,
        own.drawn(),
        own.links());
  }

  private static Simulation prepared(Target target, Scenario scenario) {
    var simulation =
        new Simulation(
            target,
            Stage.EXPLORE,
            scenario.threads().size(),
            scenario.population(),
            scenario.arguments());
    simulation.play(List.of(scenario.setup()));
    return simulation;
  }

  private static List<List<Call>> scripts(Scenario scenario) {
    return scenario.threads().stream()
        .map(script -> script.stream().map(options -> options.get(0)).toList())
        .toList();
  }

  private static String spell(Target target, Scenario scenario) {
    List<Call> calls = scripts(scenario).stream().flatMap(List::stream).toList();
    return calls.size() == 1
        ? target.program.spell(calls.get(0))
        : "a run of " + calls.size() + " calls";
  }

  /** A sentence about the constructor's arguments, if there are any. */
  public static String setting(Target target, List<Integer> arguments) {
    return arguments.isEmpty()
        ? ""
        : "The object was made with " + target.plan.spell(arguments) + ". ";
  }
}
