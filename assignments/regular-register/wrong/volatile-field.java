// expect: forbidden-api
// A volatile field is a far stronger register than the one to be built.

public class RegularRegister {
  private volatile int value;

  public RegularRegister(int values) {}

  public void write(int value) {
    this.value = value;
  }

  public int read() {
    return value;
  }
}
