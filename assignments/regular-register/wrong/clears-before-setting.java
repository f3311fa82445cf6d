// expect: wrong-result
// The lower bits are cleared before the new one is set, so a reader can pass them all.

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
    for (int i = value - 1; i >= 0; i--) {
      change(i, false);
    }
    if (value < bits.length) {
      change(value, true);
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
