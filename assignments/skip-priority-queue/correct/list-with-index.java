// A lock-free sorted list with immutable link records, and separate index nodes that are only hints.

import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;

public class IndexedQueue<E> {
  private static final int LANES = 12;

  private record Link<E>(Cell<E> target, boolean dead) {}

  private record Cell<E>(E value, int rank, AtomicReference<Link<E>> link) {}

  private record Sign<E>(Cell<E> cell, Sign<E> down, AtomicReference<Sign<E>> right) {}

  private final Cell<E> start =
      new Cell<>(null, Integer.MIN_VALUE, new AtomicReference<>(new Link<>(null, false)));
  private final Sign<E> corner;
  private final Random random = new Random();

  public IndexedQueue() {
    Sign<E> sign = null;
    for (int lane = 1; lane <= LANES; lane++) {
      sign = new Sign<>(start, sign, new AtomicReference<>());
    }
    corner = sign;
  }

  public void insert(E value, int rank) {
    Cell<E> cell = new Cell<>(value, rank, new AtomicReference<>());
    while (!splice(lastSign(rank, 1).cell(), cell)) {
      Thread.onSpinWait();
    }
    Sign<E> sign = null;
    for (int lane = 1; lane <= LANES && random.nextInt(2) == 0; lane++) {
      Sign<E> left = lastSign(rank, lane);
      Sign<E> right = left.right().get();
      sign = new Sign<>(cell, sign, new AtomicReference<>(right));
      if ((right != null && right.cell().rank() < rank) || !left.right().compareAndSet(right, sign)) {
        return;
      }
    }
  }

  public E deleteMin() {
    for (; ; ) {
      Link<E> front = start.link().get();
      Cell<E> first = front.target();
      if (first == null) {
        return null;
      }
      Link<E> link = first.link().get();
      if (link.dead()) {
        start.link().compareAndSet(front, new Link<>(link.target(), false));
      } else if (first.link().compareAndSet(link, new Link<>(link.target(), true))) {
        return first.value();
      }
    }
  }

  private Sign<E> lastSign(int rank, int wanted) {
    Sign<E> sign = corner;
    for (int lane = LANES; ; ) {
      Sign<E> right = sign.right().get();
      if (right != null && right.cell().link().get().dead()) {
        sign.right().compareAndSet(right, right.right().get());
      } else if (right != null && right.cell().rank() < rank) {
        sign = right;
      } else if (lane-- == wanted) {
        return sign;
      } else {
        sign = sign.down();
      }
    }
  }

  private boolean splice(Cell<E> from, Cell<E> cell) {
    for (Link<E> link = from.link().get(); !link.dead(); link = from.link().get()) {
      Cell<E> next = link.target();
      Link<E> onward = next == null ? null : next.link().get();
      if (onward != null && onward.dead()) {
        from.link().compareAndSet(link, new Link<>(onward.target(), false));
      } else if (next != null && next.rank() < cell.rank()) {
        from = next;
      } else {
        cell.link().set(link);
        return from.link().compareAndSet(link, new Link<>(cell, false));
      }
    }
    return false;
  }
}
