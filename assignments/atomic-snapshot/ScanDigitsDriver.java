import java.util.Arrays;

/** Writes a scan as one number, with a digit for each slot. Scenarios store only 1 to 9. */
class ScanDigitsDriver {
  private static final int INITIAL = 1;

  private final int slots;
  private final Solution snapshot;

  ScanDigitsDriver(int slots) throws Exception {
    this.slots = slots;
    snapshot = new Solution(slots, INITIAL);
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
}
