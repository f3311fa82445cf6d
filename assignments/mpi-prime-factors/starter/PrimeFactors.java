import java.util.function.LongFunction;

/** One rank's part in factoring a list of numbers. The handout says what you may use and what is graded. */
public class PrimeFactors {
  public PrimeFactors(Communicator world, LongFunction<long[]> factorize) {
    // Every rank has an object of its own. world.rank() tells them apart.
  }

  public long[][] factorAll(long[] numbers) {
    throw new UnsupportedOperationException("not written yet");
  }
}
