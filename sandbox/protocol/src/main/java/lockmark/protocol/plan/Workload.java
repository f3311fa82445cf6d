package lockmark.protocol.plan;

import java.util.ArrayList;
import java.util.List;

/**
 * What the timed runs measure: each thread repeats a round of calls.
 *
 * @param rounds thread {@code t} repeats round {@code t % rounds.size()}
 * @param lockstep whether threads wait for each other's rounds, so that all must make equally many
 * @param maxThreads the most threads that the assignment is meant for
 * @param minRatio the submission is slow if its throughput is surely below this share of the
 *     reference's
 */
public record Workload(
    List<Integer> arguments,
    List<Call> setup,
    List<List<Call>> rounds,
    boolean lockstep,
    int minThreads,
    int maxThreads,
    double minRatio) {
  public Workload withFirstArgument(int value) {
    List<Integer> changed = new ArrayList<>(arguments);
    changed.set(0, value);
    return new Workload(changed, setup, rounds, lockstep, minThreads, maxThreads, minRatio);
  }
}
