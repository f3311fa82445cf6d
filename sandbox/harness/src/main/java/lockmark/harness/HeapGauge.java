package lockmark.harness;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/** How full this JVM's heap is. */
final class HeapGauge {
  private static final double FULL = 0.95;

  private HeapGauge() {}

  /** Garbage does not count. This works even when nothing more can be allocated. */
  static boolean isFull() {
    if (seemsFull()) {
      System.gc();
    }
    return seemsFull();
  }

  private static boolean seemsFull() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() > FULL * runtime.maxMemory();
  }

  /** Whether it has been filled up since the last {@link #sweepTo}. */
  static boolean hasBeenFull() {
    var peak = oldGeneration().getPeakUsage();
    return peak.getUsed() > FULL * peak.getMax();
  }

  /** Collects the garbage if more than this is in use, and tells whether that was enough. */
  static boolean sweepTo(long bytes) {
    MemoryPoolMXBean old = oldGeneration();
    if (old.getUsage().getUsed() > bytes) {
      System.gc();
    }
    old.resetPeakUsage();
    return old.getUsage().getUsed() <= bytes;
  }

  /** The one part of the heap that supports a usage threshold. */
  private static MemoryPoolMXBean oldGeneration() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
        .findFirst()
        .orElseThrow();
  }
}
