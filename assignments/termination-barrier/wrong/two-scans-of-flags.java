// expect: wrong-result
// A second scan of the flags cannot tell that a thread was active between the two.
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
    return allIdle() && allIdle();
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
