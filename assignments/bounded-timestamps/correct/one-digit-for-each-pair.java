/**
 * Has no nested rings. A label names its thread, and has a digit for each other thread. Each pair of
 * threads plays on a ring of three with the digits that they keep for one another.
 */
class PairwiseRings {
  PairwiseRings(int threads) {}

  int next(int thread, int[] others) {
    int label = thread;
    for (int other : others) {
      label |= (digit(other, thread) + 1) % 3 << shift(owner(other));
    }
    return label;
  }

  boolean isLater(int a, int b) {
    return digit(a, owner(b)) == (digit(b, owner(a)) + 1) % 3;
  }

  private static int owner(int label) {
    return label & 7;
  }

  private static int digit(int label, int thread) {
    return label >> shift(thread) & 3;
  }

  private static int shift(int thread) {
    return 3 + 2 * thread;
  }
}
