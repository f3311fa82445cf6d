package lockmark.explorer.tasks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lockmark.explorer.drive.Lab;
import lockmark.machine.run.Machine;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Example;
import lockmark.protocol.plan.Search;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import org.jspecify.annotations.Nullable;

/** The checks and figures that rest on one simulated run. */
public final class TaskGraphs {
  private TaskGraphs() {}

  /** Makes an example's calls one after the other. The driver judges their results. */
  public static Optional<Finding> example(Lab lab, Example example) {
    var simulation =
        new Simulation(
            lab, Stage.FUNCTIONAL, example.threads(), example.threads(), example.arguments());
    for (Example.Turn turn : example.turns()) {
      List<List<Call>> scripts = new ArrayList<>(Collections.nCopies(turn.thread(), List.of()));
      scripts.add(List.of(turn.call()));
      simulation.play(scripts);
    }
    return simulation
        .problem()
        .map(problem -> simulation.race().orElse(problem))
        .map(
            finding ->
                finding.withExplanation(
                    setting(lab, example.arguments())
                        + "This was one run, with a processor for every thread."));
  }

  /** What is wrong, if a figure is beyond the check's bound. */
  public static Optional<Finding> check(Lab lab, Check check) {
    for (Search search : check.searches()) {
      Simulation simulation = prepared(lab, search);
      Meter meter = simulation.play(scripts(search));
      String call = spell(lab, search);
      Optional<Finding> finding =
          simulation
              .race()
              .or(simulation::problem)
              .or(
                  () ->
                      check.property() == Check.Property.PARALLEL
                          ? tooSequential(check, meter, call)
                          : tooMuch(check, meter, call));
      if (finding.isPresent()) {
        return finding.map(
            f -> f.withExplanation(setting(lab, search.arguments()) + check.demand()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> tooSequential(Check check, Meter meter, String call) {
    double parallelism = (double) meter.work / Math.max(1, meter.span);
    if (parallelism >= check.bound()) {
      return Optional.empty();
    }
    String message =
        String.format(
            Locale.ROOT,
            "%s keeps only %.1f processors busy on average, however many there are; at least %.1f are asked for",
            call,
            Math.floor(10 * parallelism) / 10,
            check.bound());
    return Optional.of(
        Finding.of(Kind.TOO_COARSE, Stage.EXPLORE, message)
            .withHint(
                meter.tasks == 0
                    ? "no thread or task was started"
                    : "look at the task graph below. What does each thread wait for, and does it have to?"));
  }

  private static Optional<Finding> tooMuch(Check check, Meter meter, String call) {
    Check.Measure measure = requireNonNull(check.measure());
    String what =
        switch (measure) {
          case SPAN -> "instructions on its longest path";
          case TASKS -> "threads or tasks";
          case SHARED_ACCESSES -> "synchronizing actions";
          case HOTTEST_LOCATION -> "calls that all write one location";
          default -> "instructions in all";
        };
    return Optional.of(meter.of(measure))
        .filter(figure -> figure > check.bound())
        .map(
            figure ->
                Finding.of(
                    Kind.WRONG_ALGORITHM,
                    Stage.EXPLORE,
                    String.format(
                        Locale.ROOT,
                        "%s has %,d %s; at most %,.0f are allowed",
                        call,
                        figure,
                        what,
                        check.bound())));
  }

  /**
   * The graph of the first scenario that must be parallel, with the reference's figures if there is
   * one.
   */
  public static Optional<Details.TaskGraph> draw(Lab lab, @Nullable Program reference) {
    return lab.plan.checks().stream()
        .filter(check -> check.property() == Check.Property.PARALLEL)
        .flatMap(check -> check.searches().stream())
        .findFirst()
        .map(
            search -> {
              Meter own = prepared(lab, search).play(scripts(search));
              Meter model =
                  reference == null
                      ? null
                      : prepared(
                              new Lab(
                                  lab.plan,
                                  reference,
                                  new Machine(reference),
                                  null,
                                  lab.empty(),
                                  null),
                              search)
                          .play(scripts(search));
              return new Details.TaskGraph(
                  spell(lab, search),
                  own.work,
                  own.span,
                  own.tasks,
                  model == null ? null : model.work,
                  model == null ? null : model.span,
                  own.drawn(),
                  own.links());
            });
  }

  private static Simulation prepared(Lab lab, Search search) {
    var simulation =
        new Simulation(
            lab, Stage.EXPLORE, search.threads().size(), search.population(), search.arguments());
    simulation.play(List.of(search.setup()));
    return simulation;
  }

  private static List<List<Call>> scripts(Search search) {
    return search.threads().stream()
        .map(script -> script.stream().map(options -> options.get(0)).toList())
        .toList();
  }

  private static String spell(Lab lab, Search search) {
    List<Call> calls = scripts(search).stream().flatMap(List::stream).toList();
    return calls.size() == 1
        ? lab.program.spell(calls.get(0))
        : "a run of " + calls.size() + " calls";
  }

  private static String setting(Lab lab, List<Integer> arguments) {
    return arguments.isEmpty()
        ? ""
        : "The object was made with " + lab.plan.spell(arguments) + ". ";
  }
}
