// Threads register their own hazard records, removers unlink at once, and nodes are freed in batches.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;

public class HazardPointerList<T extends Comparable<T>> {
  private static final int BATCH = 8;

  private class Cell {
    volatile T value;
    final AtomicMarkableReference<Cell> link = new AtomicMarkableReference<>(null, false);
  }

  private class Guard {
    // Scans read current first, since a cell is handed from there to previous.
    volatile Cell current;
    volatile Cell previous;
    Guard older;
    final List<Cell> retired = new ArrayList<>();
    final ArrayDeque<Cell> free = new ArrayDeque<>();
  }

  private final Cell first = new Cell();
  private final AtomicReference<Guard> guards = new AtomicReference<>();
  private final ThreadLocal<Guard> mine = ThreadLocal.withInitial(this::register);

  private Guard register() {
    Guard guard = new Guard();
    do {
      guard.older = guards.get();
    } while (!guards.compareAndSet(guard.older, guard));
    return guard;
  }

  public boolean add(T value) {
    Guard guard = mine.get();
    Cell cell = guard.free.isEmpty() ? new Cell() : guard.free.poll();
    cell.value = value;
    try {
      while (!find(guard, value)) {
        cell.link.set(guard.current, false);
        if (guard.previous.link.compareAndSet(guard.current, cell, false, false)) {
          return true;
        }
      }
      guard.free.push(cell);
      return false;
    } finally {
      clear(guard);
    }
  }

  public boolean remove(T value) {
    Guard guard = mine.get();
    try {
      while (find(guard, value)) {
        Cell victim = guard.current;
        Cell rest = victim.link.getReference();
        if (victim.link.compareAndSet(rest, rest, false, true)) {
          if (guard.previous.link.compareAndSet(victim, rest, false, false)) {
            retire(guard, victim);
          } else {
            find(guard, value);
          }
          return true;
        }
      }
      return false;
    } finally {
      clear(guard);
    }
  }

  public boolean contains(T value) {
    Guard guard = mine.get();
    boolean found = find(guard, value);
    clear(guard);
    return found;
  }

  private void clear(Guard guard) {
    guard.current = null;
    guard.previous = null;
  }

  private boolean find(Guard guard, T value) {
    boolean[] mark = {false};
    restart:
    while (true) {
      Cell previous = first;
      guard.previous = previous;
      Cell current = first.link.getReference();
      while (true) {
        guard.current = current;
        if (previous.link.get(mark) != current || mark[0]) {
          continue restart;
        }
        if (current == null) {
          return false;
        }
        Cell rest = current.link.get(mark);
        if (mark[0]) {
          if (!previous.link.compareAndSet(current, rest, false, false)) {
            continue restart;
          }
          retire(guard, current);
        } else {
          int order = current.value.compareTo(value);
          if (order >= 0) {
            return order == 0;
          }
          previous = current;
          guard.previous = previous;
        }
        current = rest;
      }
    }
  }

  private void retire(Guard guard, Cell cell) {
    guard.retired.add(cell);
    if (guard.retired.size() < BATCH) {
      return;
    }
    List<Cell> announced = new ArrayList<>();
    for (Guard other = guards.get(); other != null; other = other.older) {
      announced.add(other.current);
      announced.add(other.previous);
    }
    for (int i = guard.retired.size() - 1; i >= 0; i--) {
      if (!announced.contains(guard.retired.get(i))) {
        guard.free.add(guard.retired.remove(i));
      }
    }
  }
}
