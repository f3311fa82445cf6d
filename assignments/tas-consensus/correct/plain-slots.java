import java.util.concurrent.atomic.AtomicBoolean;

/** Plain slots will do: the winner's test-and-set happens before the loser's. */
class TwoWayAgreement {
  private final AtomicBoolean bit = new AtomicBoolean();
  private final int[] slots;

  TwoWayAgreement(int threads) {
    slots = new int[threads];
  }

  int propose(int id, int value) {
    slots[id] = value;
    if (bit.get() || bit.getAndSet(true)) {
      return slots[id ^ 1];
    }
    return value;
  }
}
