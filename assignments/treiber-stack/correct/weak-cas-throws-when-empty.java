import java.util.EmptyStackException;
import java.util.concurrent.atomic.AtomicReference;

/** Int items in plain fields, published by a weak compare-and-set. Empty is an exception. */
public class TreiberStack {
  private static final class Cell {
    int value;
    Cell next;
  }

  private final AtomicReference<Cell> head = new AtomicReference<>();

  public void push(int value) {
    Cell cell = new Cell();
    cell.value = value;
    do {
      cell.next = head.get();
    } while (!head.weakCompareAndSetVolatile(cell.next, cell));
  }

  public int pop() {
    Cell cell;
    do {
      cell = head.get();
      if (cell == null) {
        throw new EmptyStackException();
      }
    } while (!head.weakCompareAndSetVolatile(cell, cell.next));
    return cell.value;
  }
}
