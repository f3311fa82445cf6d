// expect: not-linearizable
// One collect can show values that never stood together.
import java.util.concurrent.atomic.AtomicReferenceArray;

public class ObstructionFreeSnapshot {
  private static final class Entry {
    final int value;

    Entry(int value) {
      this.value = value;
    }
  }

  private final AtomicReferenceArray<Entry> entries;

  public ObstructionFreeSnapshot(int slots, int initial) {
    entries = new AtomicReferenceArray<>(slots);
    for (int id = 0; id < slots; id++) {
      entries.set(id, new Entry(initial));
    }
  }

  public void update(int id, int value) {
    entries.set(id, new Entry(value));
  }

  public int[] scan(int id) {
    Entry[] after = collect();
    int[] view = new int[after.length];
    for (int slot = 0; slot < view.length; slot++) {
      view[slot] = after[slot].value;
    }
    return view;
  }

  private Entry[] collect() {
    Entry[] seen = new Entry[entries.length()];
    for (int slot = 0; slot < seen.length; slot++) {
      seen[slot] = entries.get(slot);
    }
    return seen;
  }
}
