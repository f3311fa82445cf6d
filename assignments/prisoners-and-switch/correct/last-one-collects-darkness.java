/** The last prisoner counts, a signal is a switch that is off, and everybody else sends three. */
class Inmate {
  private final int others;
  private final boolean leader;
  private int signals;

  Inmate(int id, int prisoners) {
    others = prisoners - 1;
    leader = id == others;
  }

  boolean visit(Switch light) {
    if (leader) {
      signals += light.isOn() ? 0 : 1;
      light.turnOn();
      return signals >= 3 * others;
    }
    if (signals < 3 && light.isOn()) {
      light.turnOff();
      signals++;
    }
    return false;
  }
}
