import java.util.concurrent.atomic.AtomicBoolean;
import lockmark.driver.Ledger;

/**
 * Three fields, of which any two can be written at once. Any thread may call it. Each call is one
 * atomic step, and happens before every later call.
 */
public final class Assign23 {
  private final AtomicBoolean used = new AtomicBoolean();
  private final Fields fields;

  /** All three fields start with that value. */
  public Assign23(int initial) {
    fields = new Fields(initial);
  }

  /** Writes each value to the field with its index. The indices are two of 0, 1 and 2. */
  public void assign(int value0, int value1, int index0, int index1) {
    check(index0);
    check(index1);
    if (index0 == index1) {
      throw new IllegalArgumentException("assign needs two different fields, but got " + index0 + " twice");
    }
    step();
    fields.assign(value0, value1, index0, index1);
  }

  public int read(int index) {
    check(index);
    step();
    return fields.read(index);
  }

  private static void check(int index) {
    if (index < 0 || index > 2) {
      throw new IndexOutOfBoundsException("the fields are 0, 1 and 2, not " + index);
    }
  }

  /** Where threads may switch, and what orders the calls. */
  private void step() {
    used.getAndSet(true);
  }

  @Ledger
  private static final class Fields {
    private final int[] values;

    Fields(int initial) {
      values = new int[] {initial, initial, initial};
    }

    synchronized void assign(int value0, int value1, int index0, int index1) {
      values[index0] = value0;
      values[index1] = value1;
    }

    synchronized int read(int index) {
      return values[index];
    }
  }
}
