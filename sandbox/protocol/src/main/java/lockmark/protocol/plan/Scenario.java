package lockmark.protocol.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario for the explorer. Worker 0 constructs the object and makes the set-up calls, the
 * threads run together, and worker 0 makes the closing calls. It leaves out any that would block.
 *
 * @param arguments the constructor's
 * @param population how many threads the object is made for
 * @param threads for each thread and each of its turns, the calls that it may choose from
 * @param repeats whether the threads start over for ever
 * @param budget how many steps may be spent on it
 * @param sampled whether schedules are drawn at random, for a scenario too large to search
 * @param group scenarios of one group are alternatives: it is enough for one of them to pass
 * @param brink if positive, the set-up stops just before the call that is the {@code brink}-th to
 *     cost far more than its neighbours, such as one that resizes, and thread 0 begins with that
 *     call
 * @param seed for the random numbers that the submission asks for; if negative, all threads get the
 *     same
 */
public record Scenario(
    List<Integer> arguments,
    int population,
    List<Call> setup,
    List<List<List<Call>>> threads,
    List<Call> after,
    boolean repeats,
    int budget,
    boolean sampled,
    @Nullable String group,
    int brink,
    int seed) {

  /**
   * The set-up's call at that position. Its fresh items have one digit, and the threads' have two.
   */
  public Call setupCall(int position) {
    return setup.get(position).withItem(1 + position % 9);
  }

  public boolean hasPhases() {
    return threads.stream()
        .flatMap(List::stream)
        .anyMatch(options -> options.get(0).phase() != null);
  }

  /** The same scenario with exactly these calls, and so with no brink left to find. */
  public Scenario withCalls(List<Call> setup, List<List<List<Call>>> threads, List<Call> after) {
    return new Scenario(
        arguments, population, setup, threads, after, repeats, budget, sampled, group, 0, seed);
  }

  /** The same scenario, to be searched in full as far as that budget goes. */
  public Scenario withBudget(int budget) {
    return new Scenario(
        arguments, population, setup, threads, after, repeats, budget, false, group, brink, seed);
  }

  public Scenario withArguments(List<Integer> arguments) {
    return new Scenario(
        arguments, population, setup, threads, after, repeats, budget, sampled, group, brink, seed);
  }

  public Scenario withPopulation(int population) {
    return new Scenario(
        arguments, population, setup, threads, after, repeats, budget, sampled, group, brink, seed);
  }

  public Scenario repeating() {
    return new Scenario(
        arguments, population, setup, threads, after, true, budget, false, group, brink, seed);
  }
}
