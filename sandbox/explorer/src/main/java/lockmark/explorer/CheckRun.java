package lockmark.explorer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.World;
import lockmark.explorer.experiment.Backoff;
import lockmark.explorer.experiment.Brink;
import lockmark.explorer.experiment.Elimination;
import lockmark.explorer.experiment.Growth;
import lockmark.explorer.experiment.Overlap;
import lockmark.explorer.experiment.Parking;
import lockmark.explorer.search.GraphSearch;
import lockmark.explorer.search.Result;
import lockmark.explorer.search.Sampler;
import lockmark.explorer.search.Shrinker;
import lockmark.explorer.search.Witness;
import lockmark.explorer.tasks.TaskGraphs;
import lockmark.explorer.trace.Narrator;
import lockmark.machine.code.Origin;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Check.Property;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Search;
import lockmark.protocol.result.Accusation;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Severity;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/** Puts a submission through the scenarios of one check. */
final class CheckRun {
  private static final int LARGEST_FILLED = 1_000;

  final List<Finding> findings = new ArrayList<>();

  /** Whether what was found is a fault of safety, whatever the check was looking for. */
  boolean unsafe;

  private final Lab lab;
  private final Check check;
  private final List<Search> tried = new ArrayList<>();
  private int exhausted;
  private long executions;
  private long states;

  CheckRun(Lab lab, Check check) {
    this.lab = lab;
    this.check = check;
  }

  boolean failed() {
    return findings.stream().anyMatch(Finding::fails);
  }

  /**
   * A time-out of a microsecond is over at the first look at the usual clock, so some checks get a
   * second try with a finer one.
   */
  void runAll() {
    runOnce();
    if (failed()
        && !unsafe
        && lab.machine.tally().readClock
        && EnumSet.of(Property.ELIMINATES, Property.AT_MOST).contains(check.property())) {
      var second = new CheckRun(lab, check);
      lab.fineClock = true;
      try {
        second.runOnce();
      } finally {
        lab.fineClock = false;
      }
      if (!second.failed()) {
        findings.removeIf(Finding::fails);
      }
    }
  }

  private void runOnce() {
    switch (check.property()) {
      case CONSTANT, SUBLINEAR -> conclude(Growth.run(lab, check).map(this::lacking));
      case BACKOFF -> conclude(Backoff.run(lab, check).map(this::lacking));
      case STOPS_SPINNING -> conclude(Parking.run(lab, check).map(this::lacking));
      case PARALLEL, AT_MOST -> conclude(TaskGraphs.check(lab, check));
      default -> searchAll();
    }
  }

  private Finding lacking(String message) {
    return Finding.of(Kind.WRONG_ALGORITHM, Stage.EXPLORE, message).withExplanation(check.demand());
  }

  /** Ends a check that measures one run of each scenario. */
  private void conclude(Optional<Finding> problem) {
    check.searches().forEach(search -> count(search, new Result(null, true, 1, 0)));
    problem.ifPresent(
        finding -> findings.add(finding.withSchedule(new Schedule(check.name(), null, "", ""))));
  }

  private void searchAll() {
    Map<Object, List<Search>> groups = new LinkedHashMap<>();
    check.searches().stream()
        .map(search -> Brink.approach(lab, check, search))
        .flatMap(this::fitted)
        .forEach(
            s ->
                groups
                    .computeIfAbsent(s.group() == null ? s : s.group(), key -> new ArrayList<>())
                    .add(s));
    for (List<Search> alternatives : groups.values()) {
      if (!failed()) {
        runAlternatives(alternatives);
      }
    }
  }

  /**
   * An object with a size of its own is also tried so full that as much room is left as was asked
   * for.
   */
  private Stream<Search> fitted(Search search) {
    Integer size = lab.fixedSize();
    Call filler = lab.plan.fillsWith();
    if (size == null || filler == null || size == (int) search.arguments().get(0)) {
      return Stream.of(search);
    } else if (size < search.arguments().get(0)) {
      return search.setup().isEmpty() ? Stream.of(search) : Stream.empty();
    }
    List<Call> setup =
        new ArrayList<>(Collections.nCopies(size - search.arguments().get(0), filler));
    setup.addAll(search.setup());
    return size > LARGEST_FILLED
        ? Stream.of(search)
        : Stream.of(search, search.withCalls(setup, search.threads(), search.after()));
  }

  void runAlternatives(List<Search> alternatives) {
    Witness first = null;
    for (Search search : alternatives) {
      Witness witness = witnessIn(search);
      if (witness == null) {
        return;
      }
      first = first == null || isUnsafe(witness) ? witness : first;
      if (isUnsafe(witness)) {
        break;
      }
    }
    report(requireNonNull(first));
  }

  void report(Witness witness) {
    Finding finding = tell(witness);
    unsafe = isUnsafe(witness) && !Accusation.OF_PROGRESS.contains(finding.kind());
    findings.add(finding);
  }

  private Finding tell(Witness witness) {
    return Narrator.tell(lab, check, isSteered() ? witness : Shrinker.shrink(lab, check, witness));
  }

  private boolean isSteered() {
    return check.property() == Property.OVERLAP
        || check.property() == Property.FAR_OVERLAP
        || check.property() == Property.ELIMINATES;
  }

  private boolean isUnsafe(Witness witness) {
    return switch (witness.violation().fault()) {
      case REJECTED, THROWS, RACE, UNORDERED -> true;
      case STUCK, SPINS -> check.property() != Property.ADMITS;
      default -> false;
    };
  }

  private @Nullable Witness witnessIn(Search search) {
    while (true) {
      Result result = attempt(search);
      Witness witness = result.witness();
      if (witness == null || !tolerate(witness)) {
        count(search, result);
        return witness;
      }
    }
  }

  private Result attempt(Search search) {
    return switch (check.property()) {
      case OVERLAP, FAR_OVERLAP -> Overlap.run(lab, check, search);
      case ELIMINATES -> Elimination.run(lab, check, search);
      default -> search.sampled() ? Sampler.run(lab, check, search) : searchOrSample(search);
    };
  }

  /** A graph has no room for the states with very many threads, so those are sampled. */
  private Result searchOrSample(Search search) {
    Result searched = GraphSearch.run(lab, check, search, GraphSearch.Order.FEWEST_PREEMPTIONS);
    return searched.witness() == null && searched.executions() == 0 && !search.repeats()
        ? Sampler.run(lab, check, search)
        : searched;
  }

  /**
   * Where races are allowed, the first is reported, and each makes its variable a scheduling point.
   */
  private boolean tolerate(Witness witness) {
    Violation.Fault fault = witness.violation().fault();
    if (lab.plan.model() == Model.TEST
        && (fault == Violation.Fault.STUCK || fault == Violation.Fault.SPINS)) {
      return tolerateLeftovers(witness);
    } else if (!lab.plan.toleratesRaces()
        || (fault != Violation.Fault.RACE && fault != Violation.Fault.UNORDERED)) {
      return false;
    }
    if (!lab.toleratedRace) {
      findings.add(tell(witness).withSeverity(Severity.WARNING));
      lab.toleratedRace = true;
    }
    var driver = new Driver(lab, check, witness.search());
    if (fault == Violation.Fault.RACE) {
      driver.ignoreData();
    }
    World world = GraphSearch.start(driver);
    witness.moves().forEach(move -> driver.apply(world, move));
    Step.Race race = requireNonNull(world.race);
    Origin origin = world.state.get(race.ref()).origin;
    origin.racy |= origin.bit(race.slot());
    return true;
  }

  /** A test may leave a thread waiting on purpose, to show that a call blocks. */
  private boolean tolerateLeftovers(Witness witness) {
    var driver = new Driver(lab, check, witness.search());
    World world = GraphSearch.start(driver);
    witness.moves().forEach(move -> driver.apply(world, move));
    if (lab.toleratedLeftovers || !driver.isFinished(world, 0) || driver.waitsForLock(world)) {
      return false;
    }
    findings.add(tell(witness).withSeverity(Severity.WARNING));
    lab.toleratedLeftovers = true;
    return true;
  }

  private void count(Search search, Result result) {
    tried.add(search);
    exhausted += result.exhaustive() ? 1 : 0;
    executions += Math.max(result.executions(), result.witness() == null ? 0 : 1);
    states += result.states();
  }

  Details.Coverage coverage() {
    return new Details.Coverage(
        check.name(),
        check.promise(),
        failed() ? Status.FAILED : tried.isEmpty() ? Status.SKIPPED : Status.PASSED,
        tried.size(),
        exhausted,
        executions,
        states,
        tried.stream().mapToInt(search -> search.threads().size()).max().orElse(0),
        tried.stream()
            .mapToInt(search -> search.threads().stream().mapToInt(List::size).sum())
            .max()
            .orElse(0),
        null);
  }
}
