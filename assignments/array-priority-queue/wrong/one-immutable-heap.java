// expect: wrong-algorithm
// The whole queue is one immutable heap, so all calls compete for one reference.
import java.util.concurrent.atomic.AtomicReference;

public class ArrayPriorityQueue<T> {
  private record Heap<T>(T item, int score, int rank, Heap<T> left, Heap<T> right) {}

  private final AtomicReference<Heap<T>> root = new AtomicReference<>();

  public ArrayPriorityQueue(int range) {}

  public void add(T item, int score) {
    Heap<T> old;
    do {
      old = root.get();
    } while (!root.compareAndSet(old, merge(old, new Heap<>(item, score, 1, null, null))));
  }

  public T removeMin() {
    Heap<T> old;
    do {
      old = root.get();
    } while (old != null && !root.compareAndSet(old, merge(old.left(), old.right())));
    return old == null ? null : old.item();
  }

  private static <T> Heap<T> merge(Heap<T> one, Heap<T> other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    } else if (other.score() < one.score()) {
      return merge(other, one);
    }
    Heap<T> merged = merge(one.right(), other);
    int leftRank = one.left() == null ? 0 : one.left().rank();
    return leftRank >= merged.rank()
        ? new Heap<>(one.item(), one.score(), merged.rank() + 1, one.left(), merged)
        : new Heap<>(one.item(), one.score(), leftRank + 1, merged, one.left());
  }
}
