import java.util.concurrent.CompletableFuture;

/** Builds the tree of sums from futures, and waits only at its root. */
class FutureSum {
  private final int cutoff;

  FutureSum(int threads, int cutoff) {
    this.cutoff = cutoff;
  }

  long sum(int[] values) {
    return part(values, 0, values.length).join();
  }

  private CompletableFuture<Long> part(int[] values, int from, int to) {
    if (to - from <= cutoff) {
      return CompletableFuture.supplyAsync(() -> java.util.Arrays.stream(values, from, to).asLongStream().sum());
    }
    int middle = (from + to) / 2;
    return part(values, from, middle).thenCombine(part(values, middle, to), Long::sum);
  }
}
