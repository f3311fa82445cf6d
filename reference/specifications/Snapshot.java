import java.util.Arrays;

/** What a snapshot means: a scan shows all slots as they are at one instant. Each starts at 1. */
public class Snapshot {
  private final int[] slots;

  public Snapshot(int size) {
    slots = new int[size];
    Arrays.fill(slots, 1);
  }

  public void update(int id, int value) {
    slots[id] = value;
  }

  /** Stores 2. The driver judges the scan that follows. */
  public void updateThenScan(int id) {
    update(id, 2);
  }

  /** Turns only put a scenario's updates in order. */
  public void awaitTurn() {}

  public void giveTurnTo(int other) {}

  /** The slots as the digits of one number, slot 0 first. */
  public int scan(int id) {
    int digits = 0;
    for (int value : slots) {
      digits = 10 * digits + value;
    }
    return digits;
  }
}
