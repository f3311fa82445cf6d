package lockmark.explorer.search;

/**
 * How far one search may go, counted in {@linkplain lockmark.explorer.execution.Target#effort
 * effort} and never in time.
 *
 * <p>It always gets its usual amount. It may get more to finish the schedules with two preemptions,
 * and more for as long as it looks as if it will come to its end. The numbers for that were chosen
 * on the catalog's references, as the cheapest way to finish nine searches in ten.
 */
public final class Budget {
  /** Nearly all known concurrency faults need no more preemptions than this. */
  public static final int PREEMPTIONS = 2;

  /**
   * No search keeps more states than this waiting beyond its usual amount, which bounds its memory.
   */
  private static final int MOST_WAITING = 20_000;

  /** A search that has more than this share of its states still waiting is far from its end. */
  private static final double NEAR_THE_END = 0.37;

  /** So is one that takes more effort than this for each state, unless it has only just begun. */
  private static final int EFFORT_PER_STATE = 8;

  private static final long MOST_FOR_A_SEARCH = 320_000;
  private static final long MOST_FOR_AN_ATTEMPT = 130_000;

  private final long usual;
  private final long forDepth;
  private final long toFinish;

  /** By how much the bar for being near the end has risen when all is spent. */
  private final double rise;

  private long spent;

  private Budget(long usual, long forDepth, long toFinish, double rise) {
    this.usual = usual;
    this.forDepth = forDepth;
    this.toFinish = toFinish;
    this.rise = rise;
  }

  /** Just so much. */
  public static Budget of(long effort) {
    return new Budget(effort, 0, 0, 0);
  }

  /** So much, up to that many times as much to get through two preemptions, and more to finish. */
  public static Budget atLeast(long effort, int timesForDepth) {
    return new Budget(effort, effort * timesForDepth, MOST_FOR_A_SEARCH, 0.5);
  }

  /** So much, and up to that many times as much to get through two preemptions. */
  public static Budget deep(long effort, int timesForDepth) {
    return new Budget(effort, effort * timesForDepth, 0, 0);
  }

  /** For a search that is only of use if it finishes. */
  public static Budget attempt(long effort) {
    return new Budget(effort, 0, MOST_FOR_AN_ATTEMPT, 1);
  }

  void spend(long effort) {
    spent += effort;
  }

  long spent() {
    return spent;
  }

  /** Takes back what a pass has spent in vain, because it had to start over. */
  void rewindTo(long earlier) {
    spent = earlier;
  }

  /**
   * Whether a search may go on.
   *
   * @param deep whether it is through all schedules with two preemptions
   * @param waiting how many of its states are yet to be expanded
   */
  boolean allows(boolean deep, int states, int waiting) {
    if (spent <= usual) {
      return true;
    } else if (waiting > MOST_WAITING) {
      return false;
    }
    boolean promising =
        waiting <= states * NEAR_THE_END * (1 - rise * spent / Math.max(1, toFinish))
            && spent <= (long) EFFORT_PER_STATE * states + MOST_FOR_AN_ATTEMPT;
    return (!deep && spent <= forDepth) || (spent <= toFinish && promising);
  }
}
