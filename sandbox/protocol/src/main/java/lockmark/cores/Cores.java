package lockmark.cores;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds out by trying whether other work is using the cores. */
public final class Cores {
  private static final long PROBE = TimeUnit.MILLISECONDS.toNanos(100);
  private static final double FAIR_SHARE = 0.75;

  private Cores() {}

  /** Whether that many spinning threads each get most of a core. */
  public static boolean areFree(int threads) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long end = System.nanoTime() + PROBE;
    Supplier<Long> spin =
        () -> {
          long before = clock.getCurrentThreadCpuTime();
          while (System.nanoTime() - end < 0) {
            Thread.onSpinWait();
          }
          return clock.getCurrentThreadCpuTime() - before;
        };
    List<CompletableFuture<Long>> shares =
        Stream.generate(() -> CompletableFuture.supplyAsync(spin, task -> new Thread(task).start()))
            .limit(threads)
            .toList();
    return shares.stream().map(CompletableFuture::join).toList().stream()
        .allMatch(share -> share > FAIR_SHARE * PROBE);
  }
}
