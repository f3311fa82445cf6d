import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Chains the offsets of the blocks as futures. A block is filled in as soon as its offset is known. */
class FutureScan {
  private final int cutoff;

  FutureScan(int threads, int cutoff) {
    this.cutoff = cutoff;
  }

  long[] prefixSums(int[] values) {
    long[] sums = new long[values.length];
    List<CompletableFuture<Void>> fills = new ArrayList<>();
    CompletableFuture<Long> offset = CompletableFuture.completedFuture(0L);
    for (int start = 0; start < values.length; start += cutoff) {
      int from = start;
      int to = Math.min(values.length, start + cutoff);
      fills.add(offset.thenAcceptAsync(
          before -> IntStream.range(from, to).forEach(i -> sums[i] = (i == from ? before : sums[i - 1]) + values[i])));
      offset = offset.thenCombine(
          CompletableFuture.supplyAsync(() -> Arrays.stream(values, from, to).asLongStream().sum()), Long::sum);
    }
    fills.forEach(CompletableFuture::join);
    offset.join();
    return sums;
  }
}
