import java.util.concurrent.atomic.AtomicIntegerArray;

/** A static tree with four children to a node. Arrivals climb it, and the root releases everybody at once. */
class WideTreeBarrier {
  private final AtomicIntegerArray arrived;
  private volatile int finished;

  WideTreeBarrier(int parties) {
    arrived = new AtomicIntegerArray(parties);
  }

  void await(int id) {
    int round = finished + 1;
    for (int child = 4 * id + 1; child <= 4 * id + 4 && child < arrived.length(); child++) {
      while (arrived.get(child) != round) {
        Thread.yield();
      }
    }
    arrived.set(id, round);
    if (id == 0) {
      finished = round;
    }
    while (finished != round) {
      Thread.yield();
    }
  }
}
