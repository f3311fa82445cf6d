// expect: wrong-algorithm
// The manager factors everything with a loop of its own.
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
      return null;
    }
    long[][] factors = new long[numbers.length][];
    for (int i = 0; i < numbers.length; i++) {
      factors[i] = new long[0];
      for (long rest = numbers[i], divisor = 2; rest > 1; divisor++) {
        for (; rest % divisor == 0; rest /= divisor) {
          factors[i] = Arrays.copyOf(factors[i], factors[i].length + 1);
          factors[i][factors[i].length - 1] = divisor;
        }
      }
    }
    return factors;
  }
}
