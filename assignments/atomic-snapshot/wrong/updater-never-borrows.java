// expect: not-wait-free
// The scan inside an update never borrows a view, so another updater can keep it going for ever.

import java.util.concurrent.atomic.AtomicReferenceArray;

public class AtomicSnapshot {
  private record Entry(long stamp, int value, int[] view) {}

  private final AtomicReferenceArray<Entry> entries;

  public AtomicSnapshot(int slots, int initial) {
    entries = new AtomicReferenceArray<>(slots);
    for (int i = 0; i < slots; i++) {
      entries.set(i, new Entry(0, initial, null));
    }
  }

  public void update(int id, int value) {
    int[] view = view(false);
    entries.set(id, new Entry(entries.get(id).stamp() + 1, value, view));
  }

  public int[] scan(int id) {
    return view(true);
  }

  private int[] view(boolean mayBorrow) {
    boolean[] moved = new boolean[entries.length()];
    Entry[] before = collect();
    while (true) {
      Entry[] after = collect();
      int[] view = new int[after.length];
      boolean clean = true;
      for (int i = 0; i < after.length; i++) {
        view[i] = after[i].value();
        if (after[i].stamp() != before[i].stamp()) {
          if (mayBorrow && moved[i]) {
            return after[i].view().clone();
          }
          moved[i] = true;
          clean = false;
        }
      }
      if (clean) {
        return view;
      }
      before = after;
    }
  }

  private Entry[] collect() {
    Entry[] seen = new Entry[entries.length()];
    for (int i = 0; i < seen.length; i++) {
      seen[i] = entries.get(i);
    }
    return seen;
  }
}
