import java.util.Objects;

/**
 * Adds items that tell their score, and checks which ones come back.
 *
 * <p>In a tree of counters, a removal can claim one item and then take a lower one that has just come. Another
 * removal has meanwhile passed over the first, which stays. No order of the calls explains that, so a ledger keeps
 * the rule in place of a sequential class.
 */
class RangeQueueDriver {
  /** The item of score 0. So no item is a number that a queue of ints might use for "empty". */
  private static final int FIRST_ITEM = 100;

  private final Solution queue;
  private final int range;
  private final Object emptySignal;
  private final ScoreLedger ledger;

  RangeQueueDriver(int range) throws Exception {
    this.range = range;
    emptySignal = take(new Solution(2));
    queue = new Solution(range);
    ledger = new ScoreLedger(range);
  }

  void add(int score) throws Exception {
    ledger.beginAdd(score);
    queue.add(Integer.valueOf(FIRST_ITEM + score), score);
    ledger.end();
  }

  /** The score of the item, or null if there was none. */
  Integer removeMin() throws Exception {
    ledger.beginRemoval();
    Object result = take(queue);
    if (Objects.equals(result, emptySignal)) {
      ledger.endRemoval(range);
      return null;
    }
    int score = result instanceof Integer item ? item - FIRST_ITEM : -1;
    if (score < 0 || score >= range) {
      throw new AssertionError("wrong-result: removeMin gave " + result
          + ", which is neither an item nor what it gives for a new queue");
    }
    ledger.endRemoval(score);
    return score;
  }

  /** What removeMin returns, or the class of what it throws on purpose. */
  private static Object take(Solution target) throws Exception {
    try {
      return target.removeMin();
    } catch (NullPointerException | IndexOutOfBoundsException | ClassCastException | ArithmeticException
        | IllegalMonitorStateException | UnsupportedOperationException slip) {
      throw slip;
    } catch (Exception signal) {
      return signal.getClass();
    }
  }
}

/** Judges each busy period, from one moment with no call under way to the next. */
class ScoreLedger {
  /** By score, the items whose add has begun and that nobody has returned. */
  private final int[] present;

  private int[] atStart;
  private int underWay;
  private int removals;

  /** The highest score that a removal of this period has returned. The range itself stands for "empty". */
  private int highest;

  ScoreLedger(int range) {
    present = new int[range];
    atStart = present.clone();
  }

  synchronized void beginAdd(int score) {
    underWay++;
    present[score]++;
  }

  synchronized void beginRemoval() {
    underWay++;
    removals++;
  }

  synchronized void endRemoval(int score) {
    if (score < present.length && --present[score] < 0) {
      throw new AssertionError("wrong-result: removeMin returned an item of score " + score
          + " more often than it was added");
    }
    highest = Math.max(highest, score);
    end();
  }

  synchronized void end() {
    if (--underWay > 0) {
      return;
    }
    int passed = 0;
    for (int score = 0; score < highest; score++) {
      passed += atStart[score];
    }
    if (removals > 0 && passed >= removals) {
      throw new AssertionError("wrong-result: removeMin "
          + (highest == present.length ? "found no item" : "returned an item of score " + highest)
          + ", although the queue held " + passed + (highest == present.length ? "" : " of lower score")
          + " when all was last quiet, and "
          + (removals == 1 ? "no other removeMin has" : "only " + (removals - 1) + " more removeMin has")
          + " been called since");
    }
    atStart = present.clone();
    removals = 0;
    highest = 0;
  }
}
