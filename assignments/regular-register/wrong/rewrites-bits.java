// expect: wrong-result
// A bit is written with the value that it holds, and flickers meanwhile.

public class RegularRegister {
  private final SafeBit[] bits;

  public RegularRegister(int values) {
    bits = new SafeBit[values - 1];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = new SafeBit(i == 0);
    }
  }

  public void write(int value) {
    if (value < bits.length) {
      change(value, true);
    }
    for (int i = value - 1; i >= 0; i--) {
      change(i, false);
    }
  }

  public int read() {
    int place = 0;
    while (place < bits.length && !bits[place].read()) {
      place++;
    }
    return place;
  }

  private void change(int place, boolean value) {
    bits[place].write(value);
  }
}
