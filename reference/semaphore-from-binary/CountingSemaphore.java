/**
 * A counting semaphore after Barz: acquirers pass a gate one at a time, and it is shut while no
 * permit is free.
 *
 * <p>Callers: any threads. Progress: the gate is opened only when it is known to be shut with nobody
 * behind it, so no release is lost. Ordering: {@code mutex} guards {@code free}.
 */
public class CountingSemaphore {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final BinarySemaphore gate = new BinarySemaphore(1);
  private int free;

  public CountingSemaphore(int permits) {
    free = permits;
  }

  public void acquire() {
    gate.acquire();
    mutex.acquire();
    free--;
    if (free > 0) {
      gate.release();
    }
    mutex.release();
  }

  public void release() {
    mutex.acquire();
    free++;
    // With more permits the gate is open already, or the thread that has passed it will open it.
    if (free == 1) {
      gate.release();
    }
    mutex.release();
  }
}
