package lockmark.explorer;

import java.util.ArrayList;
import java.util.List;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.experiment.CacheLines;
import lockmark.explorer.tasks.TaskGraphs;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.run.Misconduct;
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
        var run = new CheckRun(lab, check);
        if (safe) {
          run.runAll();
        }
        safe &= !run.unsafe;
        findings.addAll(run.findings);
        coverage.add(run.coverage());
      }
      graph = safe ? TaskGraphs.draw(lab, reference).orElse(null) : null;
    } catch (Misconduct e) {
      return StageResult.of(e.finding());
    } catch (Unmodelled e) {
      if (findings.stream().noneMatch(Finding::fails)) {
        return unmodelled(e);
      }
    }
    if (coverage.stream().allMatch(check -> check.status() == Status.SKIPPED)) {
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
            graph));
  }

  /** The figures are an extra, which no submission needs in order to pass. */
  private List<Details.Traffic> traffic(Program reference) {
    try {
      return CacheLines.compare(lab.machine, reference, lab.plan);
    } catch (Unmodelled | Misconduct e) {
      return List.of();
    }
  }

  /** Runs a contract test on the machine, as code that starts threads of its own needs. */
  public StageResult test(Example example) {
    try {
      return StageResult.of(TaskGraphs.example(lab, example).stream().toList(), null);
    } catch (Misconduct e) {
      Finding found = e.finding();
      return StageResult.of(
          Finding.of(found.kind(), Stage.FUNCTIONAL, found.message())
              .at(found.file(), found.line()));
    } catch (Unmodelled e) {
      return unmodelled(e);
    }
  }

  /** Tries recorded schedules again. The notes say how each was tried. */
  public StageResult replay(List<Schedule> schedules) {
    List<Finding> findings = new ArrayList<>();
    try {
      List<String> notes =
          schedules.stream().map(schedule -> Replay.run(lab, schedule, findings)).toList();
      return StageResult.of(findings, new Details.Exploration(List.of(), List.of(), notes, null));
    } catch (Misconduct e) {
      return StageResult.of(e.finding());
    } catch (Unmodelled e) {
      return unmodelled(e);
    }
  }

  private static StageResult unmodelled(Unmodelled e) {
    return StageResult.inconclusive("the explorer cannot run " + e.getMessage());
  }
}
