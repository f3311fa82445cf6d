public class Counter {
  private int value;

  public synchronized void reset() {
    value = 0;
  }
}
