// expect: wrong-result
// Everybody signals once, so a switch that starts on is counted as a prisoner.
class Prisoner {
  private static final int SIGNALS = 1;

  private final boolean counts;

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
