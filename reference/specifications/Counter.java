/** What a counter means: it hands out 0, 1, 2 and so on, each number once. */
public class Counter {
  private int value;

  public int getAndIncrement() {
    return value++;
  }

  public int get() {
    return value;
  }
}
