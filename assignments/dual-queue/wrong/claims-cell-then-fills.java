// expect: not-lock-free
// An enq claims a cell before it fills it, so a deq waits for it though later items are there.

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReference;

public class CellQueue {
  private static final class Cell {
    volatile Object content;
    volatile Cell successor;
  }

  private static final VarHandle CONTENT;
  private static final VarHandle SUCCESSOR;

  static {
    try {
      CONTENT = MethodHandles.lookup().findVarHandle(Cell.class, "content", Object.class);
      SUCCESSOR = MethodHandles.lookup().findVarHandle(Cell.class, "successor", Cell.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private final AtomicReference<Cell> toFill = new AtomicReference<>(new Cell());
  private final AtomicReference<Cell> toClaim = new AtomicReference<>(toFill.get());

  private static boolean advance(AtomicReference<Cell> cursor, Cell from) {
    if (from.successor == null) {
      SUCCESSOR.compareAndSet(from, null, new Cell());
    }
    return cursor.compareAndSet(from, from.successor);
  }

  public void put(Object value) {
    Cell cell;
    do {
      cell = toFill.get();
    } while (!advance(toFill, cell));
    CONTENT.setVolatile(cell, value);
  }

  public Object take() {
    Cell cell;
    do {
      cell = toClaim.get();
    } while (!advance(toClaim, cell));
    for (int spins = 0; cell.content == null; spins++) {
      if (spins < 50) {
        Thread.onSpinWait();
      } else {
        Thread.yield();
      }
    }
    return cell.content;
  }
}
