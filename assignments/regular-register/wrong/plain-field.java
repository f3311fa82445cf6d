// expect: data-race
// The value is kept in a plain field, which the writer and the readers share.

public class RegularRegister {
  private int value;

  public RegularRegister(int values) {}

  public void write(int value) {
    this.value = value;
  }

  public int read() {
    return value;
  }
}
