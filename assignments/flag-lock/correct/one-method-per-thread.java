/** Ids are parameters, each thread has its own code, and thread 1 has priority. */
public class FlagLock {
  private volatile boolean polite;
  private volatile boolean pushy;

  public void lock(int id) {
    if (id == 0) {
      enterPolitely();
    } else {
      pushy = true;
      while (polite) {}
    }
  }

  private void enterPolitely() {
    do {
      polite = false;
      while (pushy) {
        Thread.yield();
      }
      polite = true;
    } while (pushy);
  }

  public void unlock(int id) {
    if (id == 0) {
      polite = false;
    } else {
      pushy = false;
    }
  }
}
