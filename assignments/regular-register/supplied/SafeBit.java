import java.util.concurrent.ThreadLocalRandom;

/**
 * A safe Boolean register with one writer and any number of readers. A read that overlaps a write
 * may return either value, even if the write changes nothing. It orders no other memory.
 *
 * <p>The thread that made the bit may write it until another thread does. From then on, only that
 * other thread may.
 */
public final class SafeBit {
  private enum Level { LOW, HIGH, FLICKERING }

  private final BitLedger ledger;

  /** Never written, so reading it orders nothing. */
  private volatile boolean idle;

  /** A bit that holds false. */
  public SafeBit() {
    this(false);
  }

  public SafeBit(boolean initial) {
    ledger = new BitLedger(Thread.currentThread(), initial);
  }

  public boolean read() {
    step();
    Level level = ledger.level();
    return level == Level.FLICKERING ? ThreadLocalRandom.current().nextBoolean() : level == Level.HIGH;
  }

  public void write(boolean value) {
    step();
    if (!ledger.beginWrite(Thread.currentThread())) {
      throw new AssertionError("wrong-algorithm: two threads write one SafeBit, which allows a single writer");
    }
    step();
    ledger.endWrite(value);
  }

  /** A point where threads may switch, and a row in a report. */
  private void step() {
    boolean unused = idle;
  }

  private static final class BitLedger {
    private final Thread maker;
    private Thread writer;
    private Level level;

    BitLedger(Thread maker, boolean initial) {
      this.maker = maker;
      writer = maker;
      level = initial ? Level.HIGH : Level.LOW;
    }

    synchronized Level level() {
      return level;
    }

    synchronized boolean beginWrite(Thread thread) {
      if (level == Level.FLICKERING || (writer != thread && writer != maker)) {
        return false;
      }
      writer = thread;
      level = Level.FLICKERING;
      return true;
    }

    synchronized void endWrite(boolean value) {
      level = value ? Level.HIGH : Level.LOW;
    }
  }
}
