// A plain lock-free list, with separate index nodes above it that are only hints.
import java.util.Random;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;

public class LockFreeSkipList<T extends Comparable<T>> {
  private final class Cell {
    final T value;
    final AtomicMarkableReference<Cell> link;

    Cell(T value, Cell rest) {
      this.value = value;
      link = new AtomicMarkableReference<>(rest, false);
    }
  }

  private final class Index {
    final Cell cell;
    final Index down;
    final AtomicReference<Index> right = new AtomicReference<>();

    Index(Cell cell, Index down) {
      this.cell = cell;
      this.down = down;
    }
  }

  private final ThreadLocal<Random> coins = ThreadLocal.withInitial(Random::new);
  private final Cell first = new Cell(null, null);
  private final int lanes;
  private final Index top;

  public LockFreeSkipList(int levels) {
    lanes = levels - 1;
    Index index = null;
    for (int lane = 0; lane < lanes; lane++) {
      index = new Index(first, index);
    }
    top = index;
  }

  public boolean add(T value) {
    while (true) {
      Gap gap = find(value);
      if (gap.found) {
        return false;
      }
      Cell cell = new Cell(value, gap.right);
      if (gap.left.link.compareAndSet(gap.right, cell, false, false)) {
        Index index = null;
        for (int lane = 0; lane < lanes && coins.get().nextBoolean(); lane++) {
          index = new Index(cell, index);
          Index left = descend(value, lane, true);
          Index right = left.right.get();
          index.right.set(right);
          // A hint that loses a race is dropped.
          if ((right != null && right.cell.value.compareTo(value) < 0) || !left.right.compareAndSet(right, index)) {
            break;
          }
        }
        return true;
      }
    }
  }

  public boolean remove(T value) {
    for (Gap gap = find(value); gap.found; gap = find(value)) {
      Cell rest = gap.right.link.getReference();
      if (gap.right.link.compareAndSet(rest, rest, false, true)) {
        find(value);
        return true;
      }
    }
    return false;
  }

  public boolean contains(T value) {
    Cell cell = descend(value, 0, false).cell.link.getReference();
    while (cell != null && cell.value.compareTo(value) < 0) {
      cell = cell.link.getReference();
    }
    return cell != null && cell.value.compareTo(value) == 0 && !cell.link.isMarked();
  }

  // The last index on this lane whose cell is smaller, and was in the set during the call.
  private Index descend(T value, int lowest, boolean tidy) {
    Index left = top;
    for (int lane = lanes - 1; ; lane--) {
      for (Index index = left.right.get(); index != null; index = index.right.get()) {
        if (index.cell.link.isMarked()) {
          if (tidy) {
            left.right.compareAndSet(index, index.right.get());
          }
        } else if (index.cell.value.compareTo(value) < 0) {
          left = index;
        } else {
          break;
        }
      }
      if (lane == lowest) {
        return left;
      }
      left = left.down;
    }
  }

  private final class Gap {
    Cell left;
    Cell right;
    boolean found;
  }

  private Gap find(T value) {
    Gap gap = new Gap();
    gap.left = descend(value, 0, true).cell;
    while ((gap.right = gap.left.link.getReference()) != null) {
      if (gap.right.link.isMarked()) {
        if (!gap.left.link.compareAndSet(gap.right, gap.right.link.getReference(), false, false)) {
          gap.left = descend(value, 0, true).cell;
        }
      } else if (gap.right.value.compareTo(value) < 0) {
        gap.left = gap.right;
      } else {
        gap.found = gap.right.value.compareTo(value) == 0;
        break;
      }
    }
    return gap;
  }
}
