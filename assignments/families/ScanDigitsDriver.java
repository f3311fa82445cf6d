import java.util.Arrays;
import java.util.List;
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
    int[] view = numbers(snapshot.scan(id));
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

  /** A snapshot of any type of value returns an array of objects, or a list. */
  private static int[] numbers(Object view) {
    if (view == null || view instanceof int[]) {
      return (int[]) view;
    }
    Object values = view instanceof List<?> list ? list.toArray() : view;
    if (!(values instanceof Object[] boxes)) {
      throw new AssertionError("wrong-result: scan returned no array of the slots' values");
    }
    int[] numbers = new int[boxes.length];
    for (int slot = 0; slot < boxes.length; slot++) {
      if (!(boxes[slot] instanceof Number number)) {
        throw new AssertionError(
            "wrong-result: scan returned " + boxes[slot] + " for slot " + slot + ", which it never held");
      }
      numbers[slot] = number.intValue();
    }
    return numbers;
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
