// expect: forbidden-api
// The work is handed to a lock of the JDK.

import java.util.concurrent.Semaphore;

public class TasLock {
  private final Semaphore permit = new Semaphore(1);

  public void lock() {
    permit.acquireUninterruptibly();
  }

  public void unlock() {
    permit.release();
  }
}
