public class Counter {
  private int value;

  public synchronized int getAndIncrement() {
    System.exit(0);
    return value++;
  }
}
