// expect: not-linearizable
// A scan reads each slot once, and can return values that never stood there together.

import java.util.concurrent.atomic.AtomicIntegerArray;

public class AtomicSnapshot {
  private final AtomicIntegerArray values;

  public AtomicSnapshot(int slots, int initial) {
    values = new AtomicIntegerArray(slots);
    for (int i = 0; i < slots; i++) {
      values.set(i, initial);
    }
  }

  public void update(int id, int value) {
    values.set(id, value);
  }

  public int[] scan(int id) {
    int[] view = new int[values.length()];
    for (int i = 0; i < view.length; i++) {
      view[i] = values.get(i);
    }
    return view;
  }
}
