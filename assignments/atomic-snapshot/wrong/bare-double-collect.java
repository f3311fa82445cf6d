// expect: not-wait-free
// Nobody helps, so a busy updater keeps a scanner collecting for ever.

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class AtomicSnapshot {
  private record Entry(long stamp, int value) {}

  private final AtomicReferenceArray<Entry> entries;

  public AtomicSnapshot(int slots, int initial) {
    entries = new AtomicReferenceArray<>(slots);
    for (int i = 0; i < slots; i++) {
      entries.set(i, new Entry(0, initial));
    }
  }

  public void update(int id, int value) {
    entries.set(id, new Entry(entries.get(id).stamp() + 1, value));
  }

  public int[] scan(int id) {
    Entry[] before = collect();
    for (Entry[] after = collect(); !Arrays.equals(before, after); after = collect()) {
      before = after;
    }
    int[] view = new int[before.length];
    for (int i = 0; i < view.length; i++) {
      view[i] = before[i].value();
    }
    return view;
  }

  private Entry[] collect() {
    Entry[] seen = new Entry[entries.length()];
    for (int i = 0; i < seen.length; i++) {
      seen[i] = entries.get(i);
    }
    return seen;
  }
}
