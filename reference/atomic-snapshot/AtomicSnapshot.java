import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A snapshot by double collect, in which updaters leave a view for the scanners that they disturb.
 *
 * <p>Callers: one at a time for each id. Progress: wait-free, since every collect that fails marks
 * a further slot as moved, or ends the scan. Ordering: a slot's register publishes its entry.
 */
public class AtomicSnapshot {
  /** Each update makes a new entry, so its identity serves as a stamp. */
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
    boolean[] moved = new boolean[entries.length()];
    Entry[] before = collect();
    while (true) {
      Entry[] after = collect();
      int[] view = new int[after.length];
      boolean clean = true;
      for (int i = 0; i < after.length; i++) {
        view[i] = after[i].value();
        if (after[i] != before[i]) {
          // A second move is an update that began after this scan did, and so did its view.
          if (moved[i]) {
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
