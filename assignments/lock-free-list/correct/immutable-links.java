// A link and its mark are one immutable object. Items are compared, and the list ends in null.
import java.util.concurrent.atomic.AtomicReference;

public class LinkSet<E extends Comparable<E>> {
  private record Link<E>(Cell<E> to, boolean dead) {}

  private static class Cell<E> extends AtomicReference<Link<E>> {
    E value;

    Cell(E value, Cell<E> to) {
      super(new Link<>(to, false));
      this.value = value;
    }
  }

  private final Cell<E> first = new Cell<>(null, null);

  public boolean add(E value) {
    return update(value, true);
  }

  public boolean remove(E value) {
    return update(value, false);
  }

  public boolean contains(E value) {
    Cell<E> cell = first.get().to();
    while (cell != null && cell.value.compareTo(value) < 0) cell = cell.get().to();
    return cell != null && cell.value.equals(value) && !cell.get().dead();
  }

  private boolean update(E value, boolean adding) {
    Cell<E> left = first;
    for (; ; ) {
      Link<E> in = left.get();
      Cell<E> cell = in.to();
      Link<E> out = cell == null ? null : cell.get();
      int order = cell == null ? 1 : cell.value.compareTo(value);
      if (in.dead()) {
        left = first;
      } else if (out != null && out.dead()) {
        left.compareAndSet(in, new Link<>(out.to(), false));
      } else if (order < 0) {
        left = cell;
      } else if (adding == (order == 0)) {
        return false;
      } else if (adding) {
        if (left.compareAndSet(in, new Link<>(new Cell<>(value, cell), false))) return true;
      } else if (cell.compareAndSet(out, new Link<>(out.to(), true))) {
        left.compareAndSet(in, new Link<>(out.to(), false));
        return true;
      }
    }
  }
}
