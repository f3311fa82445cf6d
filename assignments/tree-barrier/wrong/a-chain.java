// expect: too-coarse
// Each node has one child, so an arrival is passed along by every thread in turn.
import java.util.concurrent.atomic.AtomicIntegerArray;

class TreeBarrier {
  private final AtomicIntegerArray arrived;

  TreeBarrier(int parties) {
    arrived = new AtomicIntegerArray(parties);
  }

  void await(int id) {
    int round = arrived.get(id) + 1;
    while (id + 1 < arrived.length() && arrived.get(id + 1) < round) {
      Thread.onSpinWait();
    }
    arrived.set(id, round);
    while (arrived.get(0) < round) {
      Thread.onSpinWait();
    }
  }
}
