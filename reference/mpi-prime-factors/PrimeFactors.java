import java.util.function.LongFunction;

/**
 * Rank 0 manages, and the other ranks work. A worker gets a number whenever it has answered the one
 * before, and an empty message when none is left.
 *
 * <p>The manager sends only to a worker that it knows to be receiving, so two sends never meet. A
 * worker speaks only when it was asked, so nothing of one call can arrive in another.
 */
public class PrimeFactors {
  private static final int MANAGER = 0;

  private final Communicator world;
  private final LongFunction<long[]> factorize;

  public PrimeFactors(Communicator world, LongFunction<long[]> factorize) {
    this.world = world;
    this.factorize = factorize;
  }

  public long[][] factorAll(long[] numbers) {
    if (world.rank() != MANAGER) {
      work();
      return null;
    }
    return world.size() == 1 ? workAlone(numbers) : manage(numbers);
  }

  private long[][] manage(long[] numbers) {
    long[][] factors = new long[numbers.length][];
    int[] indexAt = new int[world.size()];
    int next = 0;
    for (int worker = 1; worker < world.size(); worker++) {
      indexAt[worker] = next;
      assign(worker, numbers, next++);
    }
    for (int answers = 0; answers < numbers.length; answers++) {
      Communicator.Message answer = world.receiveAny();
      int worker = answer.source();
      factors[indexAt[worker]] = answer.data();
      indexAt[worker] = next;
      assign(worker, numbers, next++);
    }
    return factors;
  }

  private void assign(int worker, long[] numbers, int index) {
    if (index < numbers.length) {
      world.send(worker, numbers[index]);
    } else {
      world.send(worker);
    }
  }

  private void work() {
    for (long[] job = world.receive(MANAGER); job.length > 0; job = world.receive(MANAGER)) {
      world.send(MANAGER, factorize.apply(job[0]));
    }
  }

  private long[][] workAlone(long[] numbers) {
    long[][] factors = new long[numbers.length][];
    for (int i = 0; i < numbers.length; i++) {
      factors[i] = factorize.apply(numbers[i]);
    }
    return factors;
  }
}
