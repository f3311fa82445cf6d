// expect: data-race
// The prisoners count themselves in a static field, and never look at the switch.
class Prisoner {
  private static int missing;
  private boolean counted;

  Prisoner(int id, int prisoners) {
    missing = prisoners;
  }

  boolean visit(Switch light) {
    if (!counted) {
      counted = true;
      missing--;
    }
    return missing == 0;
  }
}
