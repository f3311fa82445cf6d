/** An object that tells every order of calls from every other: it appends digits to a number. */
public class History {
  private int digits;

  /** The number of threads makes no difference to the meaning. */
  public History(int threads) {}

  /** Appends a digit, and returns the last nine. */
  public int apply(int digit) {
    digits = digits % 100_000_000 * 10 + digit;
    return digits;
  }

  // The calls below stage a contest in which only progress is judged.

  public void applyUnluckily() {}

  public void applyAgainst(int rival) {}

  public void keepApplying() {}

  public void endContest() {}
}
