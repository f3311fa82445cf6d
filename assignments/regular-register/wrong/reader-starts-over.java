// expect: not-wait-free
// Only one bit stays set, so a reader can miss it on every pass.

public class RegularRegister {
  private final SafeBit[] bits;
  private int current;

  public RegularRegister(int values) {
    bits = new SafeBit[values];
    for (int i = 0; i < values; i++) {
      bits[i] = new SafeBit(i == 0);
    }
  }

  public void write(int value) {
    if (value != current) {
      bits[value].write(true);
      bits[current].write(false);
      current = value;
    }
  }

  public int read() {
    int place = 0;
    while (!bits[place].read()) {
      place = (place + 1) % bits.length;
    }
    return place;
  }
}
