/**
 * Prisoner 0 counts the times that it finds the switch on, and turns it off. Everybody else turns it on twice.
 *
 * <p>One of the counted signals may be the first position. Even so, 2(n - 1) of them need all n - 1 others: without one
 * of those there are at most 2(n - 2) + 1.
 */
public class Prisoner {
  private static final int SIGNALS = 2;

  private final boolean counts;

  /** The signals that this prisoner has yet to count, or to send. */
  private int left;

  public Prisoner(int id, int prisoners) {
    counts = id == 0;
    left = counts ? SIGNALS * (prisoners - 1) : SIGNALS;
  }

  public boolean visit(Switch light) {
    if (left > 0 && light.isOn() == counts) {
      light.flip();
      left--;
    }
    return counts && left == 0;
  }
}
