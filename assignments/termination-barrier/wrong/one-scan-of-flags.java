// expect: wrong-result
// The flags are read one by one, so work can move to a thread that the scan has passed.
import java.util.concurrent.atomic.AtomicIntegerArray;

class TerminationBarrier {
  private final AtomicIntegerArray idle;

  TerminationBarrier(int threads) {
    idle = new AtomicIntegerArray(threads);
  }

  void setActive(boolean active) {
    idle.set(ThreadID.get(), active ? 0 : 1);
  }

  boolean isTerminated() {
    return allIdle();
  }

  private boolean allIdle() {
    for (int thread = 0; thread < idle.length(); thread++) {
      if (idle.get(thread) == 0) {
        return false;
      }
    }
    return true;
  }
}
