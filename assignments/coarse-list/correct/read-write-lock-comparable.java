import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Comparable items in a list that ends in null, under one readers-writers lock. */
public class CoarseList<T extends Comparable<T>> {
  private final class Cell {
    T item;
    Cell rest;
  }

  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final Cell front = new Cell();

  public boolean insert(T item) {
    lock.writeLock().lock();
    try {
      Cell cell = seek(item);
      if (precedes(cell, item)) {
        return false;
      }
      Cell added = new Cell();
      added.item = item;
      added.rest = cell.rest;
      cell.rest = added;
      return true;
    } finally {
      lock.writeLock().unlock();
    }
  }

  public boolean delete(T item) {
    lock.writeLock().lock();
    try {
      Cell cell = seek(item);
      boolean found = precedes(cell, item);
      if (found) {
        cell.rest = cell.rest.rest;
      }
      return found;
    } finally {
      lock.writeLock().unlock();
    }
  }

  public boolean member(T item) {
    lock.readLock().lock();
    try {
      return precedes(seek(item), item);
    } finally {
      lock.readLock().unlock();
    }
  }

  private Cell seek(T item) {
    Cell cell = front;
    while (cell.rest != null && cell.rest.item.compareTo(item) < 0) {
      cell = cell.rest;
    }
    return cell;
  }

  private boolean precedes(Cell cell, T item) {
    return cell.rest != null && cell.rest.item.compareTo(item) == 0;
  }
}
