import java.util.concurrent.atomic.AtomicReferenceArray;

/** Finds its slot with ThreadID, and ignores the id that it is passed. */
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
    int me = ThreadID.get();
    int[] view = scan(me);
    entries.set(me, new Entry(entries.get(me).stamp() + 1, value, view));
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
        if (after[i].stamp() != before[i].stamp()) {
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
