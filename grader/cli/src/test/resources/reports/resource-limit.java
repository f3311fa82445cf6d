public class Counter {
  private final long[] history = new long[2_000_000_000];
  private int value;

  public synchronized int getAndIncrement() {
    history[value] = System.nanoTime();
    return value++;
  }
}
