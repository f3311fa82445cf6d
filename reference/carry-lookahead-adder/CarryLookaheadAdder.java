import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/** Adds in two passes over a tree: what each part does to a carry goes up, and the carries come down. */
public class CarryLookaheadAdder {
  private enum Effect { KILL, GENERATE, PROPAGATE }

  /** A range of bits. A leaf has no halves. */
  private record Part(int from, int to, Effect effect, Part low, Part high) {
    boolean carryOut(boolean carryIn) {
      return effect == Effect.PROPAGATE ? carryIn : effect == Effect.GENERATE;
    }
  }

  private final ForkJoinPool pool;
  private final int cutoff;

  public CarryLookaheadAdder(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  public boolean[] add(boolean[] a, boolean[] b) {
    boolean[] sum = new boolean[a.length + 1];
    pool.invoke(ForkJoinTask.adapt(() -> {
      Part whole = up(a, b, 0, a.length);
      sum[a.length] = whole.carryOut(false);
      down(whole, false, a, b, sum);
    }));
    return sum;
  }

  private Part up(boolean[] a, boolean[] b, int from, int to) {
    if (to - from <= cutoff) {
      return new Part(from, to, effect(a, b, from, to), null, null);
    }
    int middle = (from + to) >>> 1;
    ForkJoinTask<Part> forked = ForkJoinTask.adapt(() -> up(a, b, from, middle)).fork();
    Part high = up(a, b, middle, to);
    Part low = forked.join();
    return new Part(from, to, high.effect == Effect.PROPAGATE ? low.effect : high.effect, low, high);
  }

  /** The highest position that does not propagate decides. */
  private static Effect effect(boolean[] a, boolean[] b, int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      if (a[i] == b[i]) {
        return a[i] ? Effect.GENERATE : Effect.KILL;
      }
    }
    return Effect.PROPAGATE;
  }

  private static void down(Part part, boolean carryIn, boolean[] a, boolean[] b, boolean[] sum) {
    if (part.low == null) {
      boolean carry = carryIn;
      for (int i = part.from; i < part.to; i++) {
        sum[i] = a[i] ^ b[i] ^ carry;
        carry = a[i] == b[i] ? a[i] : carry;
      }
    } else {
      ForkJoinTask.invokeAll(
          ForkJoinTask.adapt(() -> down(part.low, carryIn, a, b, sum)),
          ForkJoinTask.adapt(() -> down(part.high, part.low.carryOut(carryIn), a, b, sum)));
    }
  }
}
