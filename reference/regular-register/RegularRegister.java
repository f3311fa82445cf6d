/**
 * A regular register in unary: its value is the place of the lowest bit that is set, or the number
 * of bits if none is.
 *
 * <p>Callers: one writer, any readers. Progress: wait-free, in one pass over the bits. Ordering: the
 * writer works downwards and readers upwards, so a reader that sees a bit cleared finds the bits
 * above it ready.
 */
public class RegularRegister {
  private final SafeBit[] bits;

  /** The writer's own record of the bits. */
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
    int place = 0;
    while (place < bits.length && !bits[place].read()) {
      place++;
    }
    return place;
  }

  /** A safe bit that is written only to change it is regular: either result is old or new. */
  private void change(int place, boolean value) {
    if (held[place] != value) {
      held[place] = value;
      bits[place].write(value);
    }
  }
}
