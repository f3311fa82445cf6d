import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Names each thread by its flag, and puts the race at the door into a method of its own. */
class SplitterLock {
  private enum Way { TURNED_AWAY, ALONE, CROWDED }

  private final AtomicBoolean[] flags;
  private final AtomicReference<AtomicBoolean> x = new AtomicReference<>();
  private final AtomicReference<AtomicBoolean> y = new AtomicReference<>();

  SplitterLock(int n) {
    flags = Stream.generate(AtomicBoolean::new).limit(n).toArray(AtomicBoolean[]::new);
  }

  private Way split(AtomicBoolean mine) {
    x.set(mine);
    if (y.get() != null) {
      return Way.TURNED_AWAY;
    }
    y.set(mine);
    return x.get() == mine ? Way.ALONE : Way.CROWDED;
  }

  void lock(int id) {
    AtomicBoolean mine = flags[id];
    for (;;) {
      while (y.get() != null) {
        Thread.yield();
      }
      mine.set(true);
      Way way = split(mine);
      if (way == Way.ALONE) {
        return;
      }
      mine.set(false);
      if (way == Way.CROWDED) {
        for (AtomicBoolean flag : flags) {
          while (flag.get()) {
            Thread.yield();
          }
        }
        if (y.get() == mine) {
          return;
        }
      }
    }
  }

  void unlock(int id) {
    y.set(null);
    flags[id].set(false);
  }
}
