import java.util.concurrent.ThreadLocalRandom;

/**
 * A regular register with one writer and one reader. A read that overlaps a write returns the old
 * value or the new one, whatever earlier reads returned. What the writer did before a write happens
 * before a read that returns its value.
 *
 * <p>The thread that made the cell may write it until another thread does. From then on, only that
 * other thread may. The same holds for reading.
 */
public final class RegularCell<T> {
  private final CellLedger<T> ledger;

  /** Only orders memory: a write sets it as it begins, and a read looks at it. */
  private volatile boolean touched;

  public RegularCell(T initial) {
    ledger = new CellLedger<>(Thread.currentThread(), initial);
  }

  public T read() {
    step();
    if (!ledger.admitsReader(Thread.currentThread())) {
      throw new AssertionError("wrong-algorithm: two threads read one RegularCell, which allows a single reader");
    }
    return ledger.value(ledger.isChanging() && ThreadLocalRandom.current().nextBoolean());
  }

  public void write(T value) {
    touched = true;
    if (!ledger.beginWrite(Thread.currentThread(), value)) {
      throw new AssertionError("wrong-algorithm: two threads write one RegularCell, which allows a single writer");
    }
    step();
    ledger.endWrite();
  }

  /** A point where threads may switch, and a row in a report. */
  private void step() {
    boolean unused = touched;
  }

  private static final class CellLedger<T> {
    private final Thread maker;
    private Thread writer;
    private Thread reader;
    private boolean writing;
    private T older;
    private T newer;

    CellLedger(Thread maker, T initial) {
      this.maker = maker;
      writer = maker;
      reader = maker;
      older = initial;
      newer = initial;
    }

    synchronized boolean admitsReader(Thread thread) {
      if (reader == maker) {
        reader = thread;
      }
      return reader == thread;
    }

    synchronized boolean isChanging() {
      return older != newer;
    }

    synchronized T value(boolean early) {
      return early ? newer : older;
    }

    synchronized boolean beginWrite(Thread thread, T value) {
      if (writing || (writer != thread && writer != maker)) {
        return false;
      }
      writer = thread;
      writing = true;
      newer = value;
      return true;
    }

    synchronized void endWrite() {
      writing = false;
      older = newer;
    }
  }
}
