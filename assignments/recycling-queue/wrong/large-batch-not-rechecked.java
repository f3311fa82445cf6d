// expect: not-linearizable
// A node is announced without checking afterwards that it is still in the queue.

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class HazardQueue {
  private static final int BATCH = 40;

  private static final class Cell {
    volatile int value;
    final AtomicReference<Cell> link = new AtomicReference<>();
  }

  private final AtomicReference<Cell> front = new AtomicReference<>(new Cell());
  private final AtomicReference<Cell> back = new AtomicReference<>(front.get());
  private final AtomicReferenceArray<Cell> hazards;
  private final List<List<Cell>> retired = new ArrayList<>();
  private final List<List<Cell>> free = new ArrayList<>();

  public HazardQueue(int threads) {
    hazards = new AtomicReferenceArray<>(2 * threads);
    for (int i = 0; i < threads; i++) {
      retired.add(new ArrayList<>());
      free.add(new ArrayList<>());
    }
  }

  public void enqueue(int value) {
    int me = ThreadID.get();
    List<Cell> mine = free.get(me);
    Cell cell = mine.isEmpty() ? new Cell() : mine.remove(mine.size() - 1);
    cell.value = value;
    cell.link.set(null);
    boolean linked = false;
    while (!linked) {
      Cell last = protect(back, 2 * me);
      linked = last.link.compareAndSet(null, cell);
      back.compareAndSet(last, last.link.get());
    }
  }

  public int dequeue() {
    int me = ThreadID.get();
    for (; ; ) {
      Cell dummy = protect(front, 2 * me);
      Cell first = dummy.link.get();
      if (first == null) {
        throw new NoSuchElementException();
      }
      hazards.set(2 * me + 1, first);
      back.compareAndSet(dummy, first);
      if (front.compareAndSet(dummy, first)) {
        int value = first.value;
        retire(dummy, me);
        return value;
      }
    }
  }

  private Cell protect(AtomicReference<Cell> end, int slot) {
    Cell cell = end.get();
    hazards.set(slot, cell);
    return cell;
  }

  private void retire(Cell cell, int me) {
    List<Cell> waiting = retired.get(me);
    waiting.add(cell);
    if (waiting.size() >= BATCH) {
      List<Cell> announced = new ArrayList<>();
      for (int i = 0; i < hazards.length(); i++) {
        announced.add(hazards.get(i));
      }
      for (int i = waiting.size() - 1; i >= 0; i--) {
        if (!announced.contains(waiting.get(i))) {
          free.get(me).add(waiting.remove(i));
        }
      }
    }
  }
}
