package lockmark.explorer;

import java.util.ArrayList;
import java.util.List;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.experiment.CacheLines;
import lockmark.explorer.tasks.TaskGraphs;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.run.Machine;
import lockmark.machine.step.Misconduct;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Example;
import lockmark.protocol.plan.Model;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/** Runs a plan's checks on one submission. */
public final class Explorer {
  private static final String WEAK_ACCESSES =
      "The code uses release, acquire or opaque accesses. Such stores were delayed past later loads, as x86 does; Java allows further reorderings, which were not tried.";

  private final Lab lab;

  public Explorer(Lab lab) {
    this.lab = lab;
  }

  /**
   * Checks safety and then, if that holds, each other property, and the traffic beside a
   * reference's.
   */
  public StageResult run(@Nullable Program reference) {
    List<Finding> findings = new ArrayList<>();
    List<Details.Coverage> coverage = new ArrayList<>();
    boolean safe = true;
    Details.TaskGraph graph = null;
    try {
      for (Check check : lab.plan.checks()) {
        CheckRun run = safe ? complete(check) : new CheckRun(lab, check);
        safe &= !run.unsafe;
        findings.addAll(run.findings);
        coverage.add(
            lab.plan.model().isWholeProgram()
                ? WholeProgram.conclude(lab, run.coverage())
                : run.coverage());
      }
      graph = safe ? Machine.restarting(() -> TaskGraphs.draw(lab, reference)).orElse(null) : null;
    } catch (Misconduct e) {
      return StageResult.of(e.finding(Stage.EXPLORE));
    } catch (Unmodelled e) {
      if (findings.stream().noneMatch(Finding::fails)) {
        return unmodelled(e);
      }
    }
    if (!lab.plan.model().isWholeProgram()
        && coverage.stream().allMatch(check -> check.status() == Status.SKIPPED)) {
      return StageResult.inconclusive(
          "the assignment has no scenario that this submission can run");
    }
    List<String> notes = lab.machine.tally().weakAccesses ? List.of(WEAK_ACCESSES) : List.of();
    return StageResult.of(
        findings,
        new Details.Exploration(
            coverage,
            safe && reference != null && lab.plan.model() != Model.PARALLEL
                ? traffic(reference)
                : List.of(),
            notes,
            graph,
            null));
  }

  private CheckRun complete(Check check) {
    boolean toleratedRace = lab.toleratedRace;
    return Machine.restarting(
        () -> {
          lab.toleratedRace = toleratedRace;
          lab.toleratedLeftovers = false;
          var run = new CheckRun(lab, check);
          run.runAll();
          return run;
        });
  }

  /** The figures are an extra, which no submission needs in order to pass. */
  private List<Details.Traffic> traffic(Program reference) {
    try {
      return Machine.restarting(() -> CacheLines.compare(lab.machine, reference, lab.plan));
    } catch (Unmodelled | Misconduct e) {
      return List.of();
    }
  }

  /** Runs a contract test on the machine, as code that starts threads of its own needs. */
  public StageResult test(Example example) {
    return StageResult.of(TaskGraphs.example(lab, example).stream().toList(), null);
  }

  /** Tries recorded schedules again. The notes say how each was tried. */
  public StageResult replay(List<Schedule> schedules) {
    List<Finding> findings = new ArrayList<>();
    try {
      List<String> notes =
          schedules.stream()
              .map(schedule -> Machine.restarting(() -> Replay.run(lab, schedule, findings)))
              .toList();
      return StageResult.of(findings, Details.Exploration.of(List.of(), notes));
    } catch (Misconduct e) {
      return StageResult.of(e.finding(Stage.EXPLORE));
    } catch (Unmodelled e) {
      return unmodelled(e);
    }
  }

  public static StageResult unmodelled(Unmodelled e) {
    return StageResult.inconclusive("the explorer cannot run " + e.describe());
  }
}
