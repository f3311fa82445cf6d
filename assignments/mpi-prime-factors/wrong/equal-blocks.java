// expect: too-coarse
// Each rank gets an equal block of the list, whatever its numbers cost.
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
    for (int worker = 1; worker < world.size(); worker++) {
      world.send(worker, Arrays.copyOfRange(numbers, start(worker, numbers), start(worker + 1, numbers)));
    }
    for (int worker = 1; worker < world.size(); worker++) {
      for (int i = start(worker, numbers); i < start(worker + 1, numbers); i++) {
        factors[i] = world.receive(worker);
      }
    }
    return factors;
  }

  private int start(int worker, long[] numbers) {
    return (worker - 1) * numbers.length / (world.size() - 1);
  }

  private void work() {
    for (long[] factors : workAlone(world.receive(MANAGER))) {
      world.send(MANAGER, factors);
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
