/** Keeps two flags for each thread, and goes round one loop that takes a step at a time. */
class TwoFlagLock {
  private static class Flags {
    volatile boolean away = true;
    volatile boolean outside = true;
  }

  private final Flags[] flags;
  private volatile int favoured;

  TwoFlagLock(int n) {
    flags = new Flags[n];
    java.util.Arrays.setAll(flags, i -> new Flags());
  }

  void requestCS(int id) {
    Flags mine = flags[id];
    mine.away = false;
    while (true) {
      if (favoured != id) {
        mine.outside = true;
        if (flags[favoured].away) {
          favoured = id;
        }
      } else {
        mine.outside = false;
        boolean alone = true;
        for (Flags theirs : flags) {
          alone &= theirs == mine || theirs.outside;
        }
        if (alone) {
          return;
        }
      }
      Thread.yield();
    }
  }

  void releaseCS(int id) {
    flags[id].outside = true;
    flags[id].away = true;
  }
}
