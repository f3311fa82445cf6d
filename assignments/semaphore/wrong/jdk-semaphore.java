// expect: forbidden-api
// The work is handed to the semaphore of the JDK.

import java.util.concurrent.Semaphore;

public class CountingSemaphore {
  private final Semaphore permits;

  public CountingSemaphore(int permits) {
    this.permits = new Semaphore(permits);
  }

  public void acquire() throws InterruptedException {
    permits.acquire();
  }

  public void release() {
    permits.release();
  }
}
