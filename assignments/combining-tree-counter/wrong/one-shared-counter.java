// expect: wrong-algorithm
// Nothing is combined: every call writes the one count.

import java.util.concurrent.atomic.AtomicInteger;

public class CombiningTreeCounter {
  private final AtomicInteger count = new AtomicInteger();

  public CombiningTreeCounter(int width) {}

  public int getAndIncrement() {
    return count.getAndIncrement();
  }
}
