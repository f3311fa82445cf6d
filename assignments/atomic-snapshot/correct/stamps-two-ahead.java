/** Counts updates. A slot that is two ahead of the first collect holds a view to borrow. */
class StampedSnapshot {
  private static class Version {
    long stamp;
    int value;
    int[] view;
  }

  private static class Slot {
    volatile Version current = new Version();
    long updates;
  }

  private final Slot[] slots;

  StampedSnapshot(int size, int initial) {
    slots = new Slot[size];
    for (int i = 0; i < size; i++) {
      slots[i] = new Slot();
      slots[i].current.value = initial;
    }
  }

  void update(int id, int value) {
    Version next = new Version();
    next.view = scan(id);
    next.value = value;
    next.stamp = ++slots[id].updates;
    slots[id].current = next;
  }

  int[] scan(int id) {
    long[] first = new long[slots.length];
    long lastSum = 0;
    for (int i = slots.length - 1; i >= 0; i--) {
      first[i] = slots[i].current.stamp;
      lastSum += first[i];
    }
    for (; ; ) {
      int[] values = new int[slots.length];
      long sum = 0;
      for (int i = slots.length - 1; i >= 0; i--) {
        Version seen = slots[i].current;
        if (seen.stamp >= first[i] + 2) {
          return seen.view;
        }
        values[i] = seen.value;
        sum += seen.stamp;
      }
      if (sum == lastSum) {
        return values;
      }
      lastSum = sum;
    }
  }
}
