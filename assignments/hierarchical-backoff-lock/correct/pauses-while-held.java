import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps two back-off objects, sleeps after every look at a held lock, and not at all at a free one. */
class HboLock {
  private static class Delay {
    private final Random random = new Random();
    private final int most;
    private int millis;

    Delay(int least, int most) {
      millis = least;
      this.most = most;
    }

    void pause() throws InterruptedException {
      Thread.sleep(random.nextInt(millis));
      millis = Math.min(most, 2 * millis);
    }
  }

  private final AtomicInteger state = new AtomicInteger();

  void lock(int id) throws InterruptedException {
    int mine = 1 + id % 2;
    Delay near = new Delay(1, 2);
    Delay far = new Delay(1, 8);
    while (state.get() != 0 || !state.compareAndSet(0, mine)) {
      int holder = state.get();
      if (holder == mine) {
        near.pause();
      } else if (holder != 0) {
        far.pause();
      }
    }
  }

  void unlock(int id) {
    state.set(0);
  }
}
