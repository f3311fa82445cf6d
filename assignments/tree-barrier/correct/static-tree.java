import java.util.concurrent.atomic.AtomicInteger;

/** Each thread owns one node of a heap with four children each. One shared round number releases all. */
class StaticTree {
  private static final int RADIX = 4;

  private final AtomicInteger[] reported;
  private volatile int round;

  StaticTree(int n) {
    reported = new AtomicInteger[n];
    java.util.Arrays.setAll(reported, i -> new AtomicInteger());
  }

  void await(int id) {
    int current = round;
    int children = Math.max(0, Math.min(RADIX, reported.length - 1 - RADIX * id));
    while (reported[id].get() < children) {
      Thread.yield();
    }
    reported[id].set(0);
    if (id == 0) {
      round = current + 1;
      return;
    }
    reported[(id - 1) / RADIX].getAndIncrement();
    while (round == current) {
      Thread.yield();
    }
  }
}
