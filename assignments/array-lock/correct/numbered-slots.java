import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** A padded slot holds the ticket that may enter, so it never needs closing. */
public class ArrayLock {
  private static final int PAD = 16;

  private final AtomicInteger next = new AtomicInteger();
  private final ThreadLocal<Integer> ticket = new ThreadLocal<>();
  private final AtomicIntegerArray admitted;
  private final int mask;

  public ArrayLock(int threads) {
    mask = 2 * Integer.highestOneBit(threads) - 1;
    admitted = new AtomicIntegerArray((mask + 1) * PAD);
  }

  public void lock() {
    int mine = next.getAndIncrement();
    ticket.set(mine);
    while (admitted.get((mine & mask) * PAD) != mine) {
      Thread.yield();
    }
  }

  public void unlock() {
    int successor = ticket.get() + 1;
    admitted.set((successor & mask) * PAD, successor);
  }
}
