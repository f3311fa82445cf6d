// expect: wrong-result
// A thread leaves even a ring that has room, so three places of one ring come to be held.
public class BoundedTimestamps {
  private final int digits;

  public BoundedTimestamps(int threads) {
    digits = threads - 1;
  }

  public int next(int thread, int[] others) {
    int label = 0;
    for (int below = digits - 1; below >= 0; below--) {
      int[] held = new int[3];
      for (int other : others) {
        if (prefix(other, below + 1) == label) {
          held[prefix(other, below) % 3]++;
        }
      }
      int place = latestPlace(held);
      boolean full = held[place] > 0;
      label = 3 * label + (full ? (place + 1) % 3 : place);
    }
    return label;
  }

  public boolean isLater(int a, int b) {
    int below = 0;
    while (prefix(a, below + 1) != prefix(b, below + 1)) {
      below++;
    }
    return prefix(a, below) % 3 == (prefix(b, below) + 1) % 3;
  }

  private static int latestPlace(int[] held) {
    for (int place = 0; place < 3; place++) {
      if (held[place] > 0 && held[(place + 1) % 3] == 0) {
        return place;
      }
    }
    return 0;
  }

  private static int prefix(int label, int dropped) {
    return dropped == 0 ? label : prefix(label / 3, dropped - 1);
  }
}
