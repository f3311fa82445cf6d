// expect: wrong-result
// A stopped worker's first request of the next call can be counted as another worker's last.
import java.util.Arrays;
import java.util.function.LongFunction;

class PrimeFactors {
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
    Arrays.fill(indexAt, -1);
    for (int next = 0; next < numbers.length + world.size() - 1; next++) {
      Communicator.Message request = world.receiveAny();
      int worker = request.source();
      if (indexAt[worker] >= 0) {
        factors[indexAt[worker]] = request.data();
      }
      indexAt[worker] = next < numbers.length ? next : -1;
      assign(worker, numbers, next);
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
    world.send(MANAGER);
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
