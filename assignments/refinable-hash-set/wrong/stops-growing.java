// expect: wrong-algorithm
// The table triples, but only while it has fewer than ten buckets.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

public class RefinableHashSet<T> {
  private static final int MAX_LOAD = 2;

  private static final class Table<T> {
    final List<List<T>> buckets = new ArrayList<>();
    final AtomicBoolean closed = new AtomicBoolean();

    Table(int length) {
      while (buckets.size() < length) {
        buckets.add(new ArrayList<>());
      }
    }

    List<T> bucket(T item) {
      return buckets.get(Math.floorMod(item.hashCode(), buckets.size()));
    }
  }

  private final AtomicInteger size = new AtomicInteger();
  private volatile Table<T> table;

  public RefinableHashSet(int capacity) {
    table = new Table<>(capacity);
  }

  public boolean add(T item) {
    boolean added = inBucket(item, bucket -> !bucket.contains(item) && bucket.add(item));
    if (added) {
      growIfCrowded(size.incrementAndGet());
    }
    return added;
  }

  public boolean remove(T item) {
    boolean removed = inBucket(item, bucket -> bucket.remove(item));
    if (removed) {
      size.decrementAndGet();
    }
    return removed;
  }

  public boolean contains(T item) {
    return inBucket(item, bucket -> bucket.contains(item));
  }

  private boolean inBucket(T item, Predicate<List<T>> action) {
    while (true) {
      Table<T> seen = table;
      List<T> bucket = seen.bucket(item);
      synchronized (bucket) {
        if (!seen.closed.get()) {
          return action.test(bucket);
        }
      }
      Thread.yield();
    }
  }

  private void growIfCrowded(int items) {
    Table<T> old = table;
    if (old.buckets.size() < 10
        && items > MAX_LOAD * old.buckets.size()
        && old.closed.compareAndSet(false, true)) {
      Table<T> larger = new Table<>(3 * old.buckets.size());
      for (List<T> bucket : old.buckets) {
        synchronized (bucket) {
          bucket.forEach(item -> larger.bucket(item).add(item));
        }
      }
      table = larger;
    }
  }
}
