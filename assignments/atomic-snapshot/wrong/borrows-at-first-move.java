// expect: not-linearizable
// A view is borrowed at a slot's first move, though it may be older than the scan.

import java.util.concurrent.atomic.AtomicReferenceArray;

public class AtomicSnapshot {
  private record Entry(int value, int[] view) {}

  private final AtomicReferenceArray<Entry> entries;

  public AtomicSnapshot(int slots, int initial) {
    entries = new AtomicReferenceArray<>(slots);
    for (int i = 0; i < slots; i++) {
      entries.set(i, new Entry(initial, null));
    }
  }

  public void update(int id, int value) {
    entries.set(id, new Entry(value, scan(id)));
  }

  public int[] scan(int id) {
    Entry[] before = collect();
    while (true) {
      Entry[] after = collect();
      int[] view = new int[after.length];
      for (int i = 0; i < after.length; i++) {
        view[i] = after[i].value();
        if (after[i] != before[i]) {
          return after[i].view().clone();
        }
      }
      return view;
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
