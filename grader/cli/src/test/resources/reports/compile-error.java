public class Counter {
  private int value;

  public synchronized int getAndIncrement() {
    return valeu++;
  }
}
