// expect: wrong-algorithm
// Every reader writes the same bit, which allows a single writer.

public class RegularRegister {
  private final SafeBit[] bits;
  private final SafeBit wasRead = new SafeBit();

  private final boolean[] held;

  public RegularRegister(int values) {
    bits = new SafeBit[values - 1];
    held = new boolean[values - 1];
    for (int i = 0; i < bits.length; i++) {
      held[i] = i == 0;
      bits[i] = new SafeBit(held[i]);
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
    wasRead.write(true);
    int place = 0;
    while (place < bits.length && !bits[place].read()) {
      place++;
    }
    return place;
  }

  private void change(int place, boolean value) {
    if (held[place] != value) {
      held[place] = value;
      bits[place].write(value);
    }
  }
}
