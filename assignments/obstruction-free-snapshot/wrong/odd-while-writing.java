// expect: not-lock-free
// A version is odd during an update, and a scan waits for it to be even again.
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class ObstructionFreeSnapshot {
  private final AtomicIntegerArray versions;
  private final AtomicIntegerArray values;

  public ObstructionFreeSnapshot(int slots, int initial) {
    versions = new AtomicIntegerArray(slots);
    values = new AtomicIntegerArray(slots);
    for (int id = 0; id < slots; id++) {
      values.set(id, initial);
    }
  }

  public void update(int id, int value) {
    int version = versions.get(id);
    versions.set(id, version + 1);
    values.set(id, value);
    versions.set(id, version + 2);
  }

  public int[] scan(int id) {
    while (true) {
      int[] before = collect(versions);
      int[] view = collect(values);
      boolean quiet = true;
      for (int version : before) {
        quiet &= version % 2 == 0;
      }
      if (quiet && Arrays.equals(before, collect(versions))) {
        return view;
      }
    }
  }

  private static int[] collect(AtomicIntegerArray registers) {
    int[] seen = new int[registers.length()];
    for (int slot = 0; slot < seen.length; slot++) {
      seen[slot] = registers.get(slot);
    }
    return seen;
  }
}
