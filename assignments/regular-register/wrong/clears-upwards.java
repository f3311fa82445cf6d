// expect: wrong-result
// The lower bits are cleared from the bottom up, which uncovers one left by an old write.

public class RegularRegister {
  private final SafeBit[] bits;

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
    for (int i = 0; i < value; i++) {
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
    if (held[place] != value) {
      held[place] = value;
      bits[place].write(value);
    }
  }
}
