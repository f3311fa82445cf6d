import java.util.concurrent.atomic.AtomicLongArray;

/** Packs a stamp and a value into one long, and starts afresh after each disturbed pair of collects. */
class PackedSnapshot {
  private final AtomicLongArray cells;

  PackedSnapshot(int slots, int initial) {
    cells = new AtomicLongArray(slots);
    for (int i = 0; i < slots; i++) {
      cells.set(i, Integer.toUnsignedLong(initial));
    }
  }

  void update(int id, int value) {
    cells.set(id, ((cells.get(id) >>> 32) + 1) << 32 | Integer.toUnsignedLong(value));
  }

  int[] scan(int id) {
    long[] seen = new long[cells.length()];
    int[] view = new int[seen.length];
    again:
    while (true) {
      for (int i = 0; i < seen.length; i++) {
        seen[i] = cells.get(i);
      }
      for (int i = 0; i < seen.length; i++) {
        if (cells.get(i) != seen[i]) {
          Thread.yield();
          continue again;
        }
        view[i] = (int) seen[i];
      }
      return view;
    }
  }
}
