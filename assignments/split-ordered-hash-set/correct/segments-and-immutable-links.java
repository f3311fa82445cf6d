// A directory of segments that is never replaced, immutable links, and a contains that only reads.
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class SplitOrderedHashSet {
  private record Link(Cell to, boolean dead) {}

  private static final class Cell {
    final int reversed;
    final boolean item;
    final AtomicReference<Link> link = new AtomicReference<>(new Link(null, false));

    Cell(int hash, boolean item) {
      reversed = Integer.reverse(hash);
      this.item = item;
    }

    int compare(Cell other) {
      int order = Integer.compareUnsigned(reversed, other.reversed);
      return order != 0 ? order : Boolean.compare(item, other.item);
    }
  }

  private record Gap(Cell left, Link link) {
    boolean holds(Cell wanted) {
      return link.to != null && link.to.compare(wanted) == 0;
    }
  }

  private final Cell zero = new Cell(0, false);
  private final AtomicReferenceArray<AtomicReferenceArray<Cell>> segments = new AtomicReferenceArray<>(31);
  private final AtomicInteger count = new AtomicInteger();
  private final AtomicInteger buckets;

  public SplitOrderedHashSet(int capacity) {
    buckets = new AtomicInteger(capacity);
  }

  public boolean add(int key) {
    Cell cell = new Cell(key, true);
    if (putIfAbsent(start(key & (buckets.get() - 1)), cell) != cell) {
      return false;
    }
    int length = buckets.get();
    if (count.incrementAndGet() / length > 4) {
      buckets.compareAndSet(length, 2 * length);
    }
    return true;
  }

  public boolean remove(int key) {
    Cell wanted = new Cell(key, true);
    Cell start = start(key & (buckets.get() - 1));
    for (Gap gap = find(start, wanted); gap.holds(wanted); gap = find(start, wanted)) {
      Link link = gap.link.to.link.get();
      if (!link.dead && gap.link.to.link.compareAndSet(link, new Link(link.to, true))) {
        gap.left.link.compareAndSet(gap.link, link);
        count.decrementAndGet();
        return true;
      }
    }
    return false;
  }

  public boolean contains(int key) {
    Cell wanted = new Cell(key, true);
    Cell cell = start(key & (buckets.get() - 1));
    while (cell != null && cell.compare(wanted) < 0) {
      cell = cell.link.get().to;
    }
    return cell != null && cell.compare(wanted) == 0 && !cell.link.get().dead;
  }

  private Cell start(int bucket) {
    if (bucket == 0) {
      return zero;
    }
    int top = Integer.highestOneBit(bucket);
    int number = Integer.numberOfTrailingZeros(top);
    if (segments.get(number) == null) {
      segments.compareAndSet(number, null, new AtomicReferenceArray<>(top));
    }
    AtomicReferenceArray<Cell> segment = segments.get(number);
    if (segment.get(bucket - top) == null) {
      segment.compareAndSet(bucket - top, null, putIfAbsent(start(bucket - top), new Cell(bucket, false)));
    }
    return segment.get(bucket - top);
  }

  private Cell putIfAbsent(Cell start, Cell cell) {
    while (true) {
      Gap gap = find(start, cell);
      if (gap.holds(cell)) {
        return gap.link.to;
      }
      cell.link.set(new Link(gap.link.to, false));
      if (gap.left.link.compareAndSet(gap.link, new Link(cell, false))) {
        return cell;
      }
    }
  }

  private Gap find(Cell start, Cell wanted) {
    Cell left = start;
    Link link = left.link.get();
    while (link.to != null) {
      Link onward = link.to.link.get();
      if (onward.dead) {
        left.link.compareAndSet(link, new Link(onward.to, false));
        left = start;
        link = left.link.get();
      } else if (link.to.compare(wanted) < 0) {
        left = link.to;
        link = onward;
      } else {
        break;
      }
    }
    return new Gap(left, link);
  }
}
