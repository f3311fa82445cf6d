// expect: too-coarse
// One monitor guards the whole heap, so no two calls ever overlap.

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class MonitorHeap<E> {
  private record Ranked<E>(E value, int rank) {}

  private final List<Ranked<E>> heap = new ArrayList<>();

  public synchronized void insert(E value, int rank) {
    heap.add(new Ranked<>(value, rank));
    for (int i = heap.size() - 1; i > 0 && before(i, (i - 1) / 2); i = (i - 1) / 2) {
      Collections.swap(heap, i, (i - 1) / 2);
    }
  }

  public synchronized E deleteMin() {
    if (heap.isEmpty()) {
      return null;
    }
    Collections.swap(heap, 0, heap.size() - 1);
    E value = heap.remove(heap.size() - 1).value();
    settle(0);
    return value;
  }

  private void settle(int i) {
    int child = before(2 * i + 2, 2 * i + 1) ? 2 * i + 2 : 2 * i + 1;
    if (before(child, i)) {
      Collections.swap(heap, child, i);
      settle(child);
    }
  }

  private boolean before(int i, int j) {
    return i < heap.size() && heap.get(i).rank() < heap.get(j).rank();
  }
}
