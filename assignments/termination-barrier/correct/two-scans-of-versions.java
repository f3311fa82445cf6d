import java.util.concurrent.atomic.AtomicLongArray;

/** Each thread counts its own changes, so odd means idle. Two equal scans show one moment. */
class ScanningBarrier {
  private final AtomicLongArray changes;
  private volatile boolean over;

  ScanningBarrier(int threads) {
    changes = new AtomicLongArray(threads);
  }

  void setActive(boolean active) {
    int me = ThreadID.get();
    changes.set(me, changes.get(me) + 1);
  }

  boolean isTerminated() {
    if (over) {
      return true;
    }
    long first = sumIfAllIdle();
    if (first < 0 || first != sumIfAllIdle()) {
      return false;
    }
    over = true;
    return true;
  }

  private long sumIfAllIdle() {
    long sum = 0;
    for (int thread = 0; thread < changes.length(); thread++) {
      long count = changes.get(thread);
      if (count % 2 == 0) {
        return -1;
      }
      sum += count;
    }
    return sum;
  }
}
