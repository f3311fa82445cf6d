import java.util.Arrays;
import java.util.concurrent.Semaphore;

/** Writes a scan as one number, with a digit for each slot. Scenarios store only 1 to 9. */
class ScanDigitsDriver {
  private static final int INITIAL = 1;

  private final int slots;
  private final Solution snapshot;
  private final MissLedger misses = new MissLedger();
  private final Semaphore[] turns;

  ScanDigitsDriver(int slots) throws Exception {
    this.slots = slots;
    snapshot = new Solution(slots, INITIAL);
    turns = new Semaphore[slots];
    for (int id = 0; id < slots; id++) {
      turns[id] = new Semaphore(0);
    }
  }

  void update(int id, int value) throws Exception {
    snapshot.update(id, value);
  }

  int scan(int id) throws Exception {
    int[] view = snapshot.scan(id);
    if (view == null || view.length != slots) {
      throw new AssertionError(
          "wrong-result: scan returned " + Arrays.toString(view) + ", but there are " + slots + " slots");
    }
    int digits = 0;
    for (int value : view) {
      if (value < 1 || value > 9) {
        throw new AssertionError(
            "wrong-result: scan returned " + Arrays.toString(view) + ", but no slot ever held " + value);
      }
      digits = 10 * digits + value;
    }
    return digits;
  }

  /** For two slots. In one operation, the update's store can still be delayed during the scan. */
  void updateThenScan(int id) throws Exception {
    update(id, 2);
    int digits = scan(id);
    int other = id == 0 ? digits % 10 : digits / 10;
    if (other == INITIAL && misses.add() == 2) {
      throw new AssertionError(
          "not-linearizable: two threads each made an update and then a scan, and neither scan"
              + " shows the other's update");
    }
  }

  void awaitTurn(int id) {
    turns[id].acquireUninterruptibly();
  }

  void giveTurnTo(int other) {
    turns[other].release();
  }

  /** Counts the scans that missed the other thread's update. */
  private static final class MissLedger {
    private int count;

    synchronized int add() {
      return ++count;
    }
  }
}
