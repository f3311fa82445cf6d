package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lockmark.explorer.execution.Target;
import lockmark.machine.run.Machine;
import lockmark.machine.state.State;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;

/** One thread fills a table with keys of the property's choice, and is watched as it does. */
final class KeyedRun {
  /** In instructions. */
  private static final long LONGEST_CALL = 60_000_000;

  /** A call has thrown or hung. */
  static final class Broken extends Exception {
    private static final long serialVersionUID = 1L;

    /** The calls that lead there, and that one last. */
    final transient List<Call> calls;

    private Broken(List<Call> calls) {
      this.calls = calls;
    }
  }

  /** The shared cells that a call touched, and those of them that it left with another value. */
  record Visit(Set<Cell> touched, Set<Cell> changed) {}

  /** The instructions that a call would take, and the array cells that it would make. */
  record Cost(long work, long cells) {}

  private final Target target;
  private final Machine machine;
  private final State state;
  private final String adds;
  private final String searches;
  private final List<Call> calls = new ArrayList<>();

  KeyedRun(Target target, State state, String adds, String searches) {
    this.target = target;
    this.state = state;
    this.adds = adds;
    this.searches = searches;
    machine = target.machine;
  }

  State state() {
    return state;
  }

  /** Adds the key, unwatched. */
  void fill(int key) throws Broken {
    finish(state, Call.of(adds, key));
    calls.add(Call.of(adds, key));
  }

  Visit add(int key) throws Broken {
    State before = state.fork();
    machine.setBirth(calls.size() + 1);
    Set<Cell> touched;
    try {
      touched = watch(state, Call.of(adds, key));
    } finally {
      machine.setBirth(0);
    }
    calls.add(Call.of(adds, key));
    Set<Cell> changed = new HashSet<>(touched);
    changed.removeIf(cell -> isNew(cell) || cell.in(before) == cell.in(state));
    return new Visit(touched, changed);
  }

  /** Whether the last watched add made the cell's object. */
  boolean isNew(Cell cell) {
    var object = state.find(cell.ref());
    return object != null && object.birth == calls.size();
  }

  /** The length of the cell's array, or 0 for a field. */
  int arrayLength(Cell cell) {
    var object = state.find(cell.ref());
    return object == null || object.type.component == null ? 0 : object.length;
  }

  /** The cells at which a search for the key looks. The table stays as it is. */
  Set<Cell> search(int key) throws Broken {
    return watch(state.fork(), Call.of(searches, key));
  }

  Cost costOfSearch(int key) throws Broken {
    return costOf(Call.of(searches, key));
  }

  Cost costOfAdd(int key) throws Broken {
    return costOf(Call.of(adds, key));
  }

  private Cost costOf(Call call) throws Broken {
    long work = machine.tally().work;
    long cells = machine.tally().cells;
    finish(state.fork(), call);
    return new Cost(machine.tally().work - work, machine.tally().cells - cells);
  }

  private void finish(State on, Call call) throws Broken {
    machine.call(on, 0, target.plan.indexOf(call.operation()), call);
    requireReturn(machine.finish(on, 0), call);
  }

  private Set<Cell> watch(State on, Call call) throws Broken {
    Set<Cell> touched = new HashSet<>();
    Observer earlier =
        machine.observe(
            new Observer() {
              @Override
              public void touched(
                  int thread, long ref, int slot, boolean wrote, boolean synchronizes) {
                if (slot >= 0) {
                  touched.add(Cell.at(on, ref, slot));
                }
              }
            });
    try {
      machine.call(on, 0, target.plan.indexOf(call.operation()), call);
      long end = machine.tally().instructions + LONGEST_CALL;
      Step step;
      do {
        step = machine.step(on, 0, 0);
        while (!on.thread(0).buffer.isEmpty()) {
          machine.land(on, 0);
        }
      } while (step.ending == Step.Ending.PAUSED && machine.tally().instructions < end);
      requireReturn(step, call);
    } finally {
      machine.observe(earlier);
    }
    return touched;
  }

  private void requireReturn(Step step, Call call) throws Broken {
    if (step.ending != Step.Ending.RETURNED) {
      List<Call> all = new ArrayList<>(calls);
      all.add(call);
      throw new Broken(all);
    }
  }
}
