// expect: starvation
// The counter allows for a switch that starts on. If it starts off, the last signal never comes.
class Prisoner {
  private final boolean counts;

  private int left;

  public Prisoner(int id, int prisoners) {
    counts = id == 0;
    left = counts ? (prisoners == 1 ? 0 : prisoners) : 1;
  }

  public boolean visit(Switch light) {
    if (left > 0 && light.isOn() == counts) {
      light.flip();
      left--;
    }
    return counts && left == 0;
  }
}
