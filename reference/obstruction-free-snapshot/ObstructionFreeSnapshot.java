import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A snapshot that collects until two collects agree.
 *
 * <p>Callers: one thread for each id. Progress: an update is one write; a scan ends once two
 * collects in a row are undisturbed. Ordering: every slot is a volatile register.
 */
public class ObstructionFreeSnapshot {
  /** Each update makes a new one, and they are compared by identity, so no write goes unnoticed. */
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
    Entry[] before = collect();
    Entry[] after = collect();
    while (!Arrays.equals(before, after)) {
      before = after;
      after = collect();
    }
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
