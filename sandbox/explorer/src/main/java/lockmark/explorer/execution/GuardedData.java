package lockmark.explorer.execution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.explorer.judge.BarrierJudge;
import lockmark.explorer.judge.ExclusionJudge;
import lockmark.explorer.judge.Judge;
import lockmark.machine.state.State;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Scenario;

/**
 * Plain data that the harness touches where a user's code would: in critical sections, and on both
 * sides of a barrier. A lock that excludes but publishes nothing shows as a race on it.
 */
final class GuardedData {
  private record Cell(int slot, boolean writes) {}

  private final Target target;
  private final int threads;
  private final Map<Call, List<Cell>> cells = new HashMap<>();
  private int size;

  GuardedData(Target target, Judge judge, Scenario scenario) {
    this.target = target;
    threads = scenario.threads().size();
    if (judge instanceof ExclusionJudge exclusion) {
      List<Call> entries =
          scenario.threads().stream()
              .flatMap(List::stream)
              .flatMap(List::stream)
              .filter(target.plan::acquires)
              .map(call -> call.withPhase(null))
              .distinct()
              .toList();
      for (int a = 0; a < entries.size(); a++) {
        for (int b = a; b < entries.size(); b++) {
          if (exclusion.excludes(entries.get(a), entries.get(b))) {
            add(entries.get(a), exclusion);
            add(entries.get(b), exclusion);
            size++;
          }
        }
      }
    } else if (judge instanceof BarrierJudge) {
      size = threads * scenario.threads().stream().mapToInt(List::size).max().orElse(0);
    }
  }

  /** A section that can overlap with its like, such as a reader's, only reads. */
  private void add(Call entry, ExclusionJudge judge) {
    var cell = new Cell(size, judge.excludes(entry, entry));
    Call exit =
        new Call(requireNonNull(target.plan.operationOf(entry).releasedBy()), entry.arguments());
    cells.computeIfAbsent(entry, call -> new ArrayList<>()).add(cell);
    cells.computeIfAbsent(exit, call -> new ArrayList<>()).add(cell);
  }

  long create(State state) {
    return target.machine.newData(state, new long[size]);
  }

  void beforeCall(Execution execution, int thread, Call call, boolean acquires) {
    if (target.plan.model() == Model.BARRIER) {
      touch(execution, thread, new Cell(execution.done[thread] * threads + thread, true));
    } else if (!acquires) {
      touchAll(execution, thread, call);
    }
  }

  void afterCall(Execution execution, int thread, Call call, boolean acquires) {
    if (target.plan.model() == Model.BARRIER) {
      for (int other = 0; other < threads; other++) {
        touch(execution, thread, new Cell(execution.done[thread] * threads + other, false));
      }
    } else if (acquires) {
      touchAll(execution, thread, call);
    }
  }

  private void touchAll(Execution execution, int thread, Call call) {
    if (size > 0) {
      for (Cell cell :
          cells.getOrDefault(call.phase() == null ? call : call.withPhase(null), List.of())) {
        touch(execution, thread, cell);
      }
    }
  }

  private void touch(Execution execution, int thread, Cell cell) {
    Step.Race race = target.machine.touch(execution.state, thread, cell.slot(), cell.writes());
    if (race != null && execution.violation == null) {
      execution.violation = new Violation(Violation.Fault.UNORDERED, thread, race.first().thread());
      execution.race = race;
    }
  }
}
