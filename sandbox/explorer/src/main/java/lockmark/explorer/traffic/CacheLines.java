package lockmark.explorer.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lockmark.machine.run.Machine;
import lockmark.machine.state.State;
import lockmark.machine.step.Settings;
import lockmark.machine.step.Step;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Workload;
import lockmark.protocol.result.Details;

/**
 * Counts cache-line transfers under a simple coherence protocol.
 *
 * <p>Every thread has a cache of its own, and all take steps in shuffled rounds. A line is one
 * object, or 16 cells of an array. A read costs a transfer unless the thread has a copy; a write or
 * a read-modify-write, even a failed one, costs one unless the thread has the only copy. Plain
 * accesses are not counted.
 */
public final class CacheLines {
  private static final int ROUNDS_PER_THREAD = 3;
  private static final int MOST_STEPS = 12_000;
  private static final int CELLS_PER_LINE = 16;

  /** How many turns a thread spends in a critical section. */
  private static final int SECTION = 8;

  private record Line(long ref, int part) {}

  private final Machine machine;
  private final Plan plan;
  private final Workload workload;
  private final State state;
  private final int[] calls;
  private final int[] idle;
  private final Map<Line, Integer> holders = new HashMap<>();
  private long transfers;
  private long rounds;

  private CacheLines(Machine machine, Plan plan, Workload workload, int threads) {
    this.machine = machine;
    this.plan = plan;
    this.workload = workload;
    machine.configure(Settings.PLAIN);
    state = machine.boot(threads, threads, workload.arguments(), 0);
    calls = new int[threads];
    idle = new int[threads];
  }

  /** The figures for 2, 4, 8 and 16 threads, as far as the workload and both programs go. */
  public static List<Details.Traffic> compare(Machine submission, Program reference, Plan plan) {
    Workload workload = plan.workload();
    List<Details.Traffic> rows = new ArrayList<>();
    var model = new Machine(reference);
    for (int threads = 2; workload != null && threads <= workload.maxThreads(); threads *= 2) {
      double own = new CacheLines(submission, plan, workload, threads).perRound();
      double theirs = own < 0 ? own : new CacheLines(model, plan, workload, threads).perRound();
      if (theirs >= 0) {
        rows.add(new Details.Traffic(threads, own, theirs));
      }
    }
    return rows;
  }

  /** Negative if the program does not work with this many threads. */
  private double perRound() {
    boolean works = machine.finish(state, 0).ending == Step.Ending.RETURNED;
    for (Call call : workload.setup()) {
      machine.call(state, 0, plan.indexOf(call.operation()), call.withItem(1));
      works = works && machine.finish(state, 0).endsCall();
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, calls.length).boxed().toList());
    var random = new Random(calls.length);
    long instructionsEnd = machine.tally().ownInstructions + 200L * MOST_STEPS;
    for (int steps = 0;
        works
            && steps < MOST_STEPS
            && rounds < (long) ROUNDS_PER_THREAD * calls.length
            && machine.tally().ownInstructions < instructionsEnd;
        steps += calls.length) {
      Collections.shuffle(order, random);
      works = order.stream().allMatch(this::turn);
    }
    return works && rounds > 0 ? Math.round(10.0 * transfers / rounds) / 10.0 : -1;
  }

  private boolean turn(int thread) {
    List<Call> round = workload.rounds().get(thread % workload.rounds().size());
    Call call = round.get(calls[thread] % round.size());
    if (!state.thread(thread).buffer.isEmpty()) {
      count(thread, machine.land(state, thread));
      return true;
    } else if (idle[thread] > 0) {
      idle[thread]--;
      return true;
    } else if (state.thread(thread).top == null) {
      machine.call(state, thread, plan.indexOf(call.operation()), call.withItem(1));
    }
    Step step = machine.step(state, thread, 0);
    count(thread, step);
    if (step.endsCall()) {
      idle[thread] = plan.acquires(call) ? SECTION : 0;
      rounds += ++calls[thread] % round.size() == 0 ? 1 : 0;
    }
    return step.ending != Step.Ending.THREW;
  }

  private void count(int thread, Step step) {
    if (step.ref != 0) {
      var line =
          new Line(
              step.ref,
              state.get(step.ref).type.component == null
                  ? 0
                  : Math.max(0, step.slot) / CELLS_PER_LINE);
      int before = holders.getOrDefault(line, 1 << thread);
      int after = step.wrote ? 1 << thread : before | 1 << thread;
      transfers += after == before ? 0 : 1;
      holders.put(line, after);
    }
  }
}
