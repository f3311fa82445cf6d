/** What an atomic register means: a read returns the last value written, and at first 1. */
public class Register {
  private int value = 1;

  /** The number of readers makes no difference to the meaning. */
  public Register(int readers) {}

  public void write(int value) {
    this.value = value;
  }

  public int read() {
    return value;
  }
}
