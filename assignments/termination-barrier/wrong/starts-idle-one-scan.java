// expect: wrong-result
// Threads start idle, and their flags are read one by one, so work can move behind the scan.
import java.util.concurrent.atomic.AtomicIntegerArray;

public class TerminationBarrier {
  private final AtomicIntegerArray working;

  public TerminationBarrier(int threads) {
    working = new AtomicIntegerArray(threads);
  }

  public void setActive(boolean active) {
    working.set(ThreadID.get(), active ? 1 : 0);
  }

  public boolean isTerminated() {
    for (int thread = 0; thread < working.length(); thread++) {
      if (working.get(thread) == 1) {
        return false;
      }
    }
    return true;
  }
}
