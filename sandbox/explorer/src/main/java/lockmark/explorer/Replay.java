package lockmark.explorer;

import java.util.List;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.World;
import lockmark.explorer.search.GraphSearch;
import lockmark.explorer.search.Repetition;
import lockmark.explorer.search.Witness;
import lockmark.explorer.trace.Narrator;
import lockmark.machine.code.Unmodelled;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import org.jspecify.annotations.Nullable;

/** Tries a finding's schedule on code that may have changed since. */
final class Replay {
  private Replay() {}

  /** Adds what still goes wrong to the findings, and says how it was tried. */
  static String run(Lab lab, Schedule schedule, List<Finding> findings) {
    Check check =
        lab.plan.checks().stream()
            .filter(c -> c.name().equals(schedule.check()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Unmodelled(
                        "a schedule of the check '"
                            + schedule.check()
                            + "', which this assignment does not have"));
    var run = new CheckRun(lab, check);
    Search search = schedule.scenario();
    String how;
    if (search == null || search.group() != null) {
      run.runAll();
      how = "the check rests on several runs, so all of it was run again";
    } else {
      List<Long> moves = Move.read(schedule.moves());
      var driver = new Driver(lab, check, search);
      World world = GraphSearch.start(driver);
      int followed = 0;
      while (followed < moves.size()
          && world.violation == null
          && driver.fits(world, moves.get(followed))
          && driver.apply(world, moves.get(followed)).moved) {
        followed++;
      }
      Witness witness =
          outcome(
              driver,
              world,
              moves.subList(0, followed),
              followed == moves.size() ? Move.read(schedule.cycle()) : List.of());
      if (witness != null) {
        run.findings.add(Narrator.tell(lab, check, witness));
        how = "the recorded schedule still fails";
      } else {
        run.runAlternatives(List.of(search));
        how =
            (followed == moves.size()
                    ? "the recorded schedule was followed to its end"
                    : "the recorded schedule fitted for "
                        + followed
                        + " of its "
                        + moves.size()
                        + " moves")
                + ", and then its scenario was explored again";
      }
    }
    findings.addAll(run.findings);
    return schedule.check() + ": " + how + (run.failed() ? "" : "; nothing fails");
  }

  /** The fault that the schedule itself shows. Any other is left to the search. */
  private static @Nullable Witness outcome(
      Driver driver, World world, List<Long> moves, List<Long> cycle) {
    Violation violation = world.violation;
    if (violation != null) {
      boolean race =
          violation.fault() == Violation.Fault.RACE
              || violation.fault() == Violation.Fault.UNORDERED;
      return race ? null : new Witness(driver.search, moves, List.of(), violation);
    }
    var hang = new Witness(driver.search, moves, cycle, Violation.of(Violation.Fault.SPINS, -1));
    return !cycle.isEmpty() && Repetition.confirms(driver, hang, true) ? hang : null;
  }
}
