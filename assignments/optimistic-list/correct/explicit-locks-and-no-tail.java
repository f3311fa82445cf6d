// One routine serves all three operations. The list ends in null, and both nodes are locked.
import java.util.concurrent.locks.ReentrantLock;

public class IntSet {
  private static class Cell extends ReentrantLock {
    int value;
    volatile Cell link;
  }

  private final Cell first = new Cell();

  public boolean insert(int value) {
    return !visit(value, true, false);
  }

  public boolean delete(int value) {
    return visit(value, false, true);
  }

  public boolean member(int value) {
    return visit(value, false, false);
  }

  private boolean visit(int value, boolean insert, boolean delete) {
    for (; ; ) {
      Cell left = first;
      Cell right = left.link;
      while (right != null && right.value < value) {
        left = right;
        right = right.link;
      }
      left.lock();
      if (right != null) right.lock();
      try {
        Cell cell = first;
        while (cell != null && cell != left) cell = cell.link;
        if (cell == null || left.link != right) continue;
        boolean present = right != null && right.value == value;
        if (present && delete) left.link = right.link;
        if (!present && insert) {
          Cell fresh = new Cell();
          fresh.value = value;
          fresh.link = right;
          left.link = fresh;
        }
        return present;
      } finally {
        if (right != null) right.unlock();
        left.unlock();
      }
    }
  }
}
