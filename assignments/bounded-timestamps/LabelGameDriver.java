import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Keeps each thread's label, has threads take new ones, and checks how the labels compare. */
class LabelGameDriver {
  private final Solution system;
  private final int[] labels;
  private final boolean[] labelled;
  private final Set<Integer> seen = new HashSet<>();

  /** Each pair of labels that has been compared, with the later one first. */
  private final Set<Long> ordered = new HashSet<>();

  private int dice = 1;

  LabelGameDriver(int threads) throws Exception {
    system = new Solution(threads);
    labels = new int[threads];
    labelled = new boolean[threads];
  }

  void take(int thread) throws Exception {
    move(thread);
    checkStandingLabels();
  }

  void leapfrog(int first, int second, int times) throws Exception {
    for (int i = 0; i < times; i++) {
      move(i % 2 == 0 ? first : second);
    }
    checkStandingLabels();
  }

  /** Every few moves, another group of threads becomes the active one, and the rest stand still. */
  void shuffle(int times) throws Exception {
    int first = 0;
    int active = labels.length;
    for (int i = 1; i <= times; i++) {
      move((first + roll(active)) % labels.length);
      if (i % 12 == 0) {
        checkStandingLabels();
        first = roll(labels.length);
        active = 2 + roll(labels.length);
      }
    }
  }

  void countLabels() {
    int most = 1 << 2 * labels.length;
    if (seen.size() > most) {
      throw new AssertionError(
          "wrong-algorithm: " + labels.length + " threads have used " + seen.size()
              + " different labels, and may use at most " + most);
    }
  }

  private void move(int thread) throws Exception {
    int[] others = labelsBeside(thread);
    int label = system.next(thread, others.clone());
    for (int other : others) {
      if (label == other) {
        throw wrong(thread, others, label, "another thread has that label");
      } else if (!system.isLater(label, other)) {
        throw wrong(thread, others, label, spell(label, other) + " is false");
      } else if (system.isLater(other, label)) {
        throw wrong(thread, others, label, spell(other, label) + " is true");
      } else if (ordered.contains(pair(other, label))) {
        throw wrong(thread, others, label, spell(label, other) + " was false earlier, and is true now");
      }
      ordered.add(pair(label, other));
    }
    labels[thread] = label;
    labelled[thread] = true;
    seen.add(label);
  }

  private void checkStandingLabels() throws Exception {
    for (int one = 0; one < labels.length; one++) {
      for (int other = 0; other < labels.length; other++) {
        if (labelled[one] && labelled[other] && one != other) {
          boolean later = ordered.contains(pair(labels[one], labels[other]));
          if (system.isLater(labels[one], labels[other]) != later) {
            throw new AssertionError(
                "wrong-result: " + spell(labels[one], labels[other]) + " was " + later
                    + " earlier, and is " + !later + " now");
          }
        }
      }
    }
  }

  private int[] labelsBeside(int thread) {
    int[] others = new int[labels.length];
    int count = 0;
    for (int other = 0; other < labels.length; other++) {
      if (other != thread && labelled[other]) {
        others[count++] = labels[other];
      }
    }
    return Arrays.copyOf(others, count);
  }

  /** The same numbers in every run. The explorer would try every value of a real generator. */
  private int roll(int bound) {
    dice = dice * 1_664_525 + 1_013_904_223;
    return (dice >>> 16) % bound;
  }

  /** The odd factor keeps different pairs apart, and spreads small labels over a hash table. */
  private static long pair(int later, int earlier) {
    return ((long) later << 32 | Integer.toUnsignedLong(earlier)) * 1_000_003;
  }

  private static String spell(int one, int other) {
    return "isLater(" + one + ", " + other + ")";
  }

  private static AssertionError wrong(int thread, int[] others, int label, String fault) {
    return new AssertionError(
        "wrong-result: next(" + thread + ", " + Arrays.toString(others) + ") returned " + label
            + ", but " + fault);
  }
}
