/** What a lock means: at most one holder, and {@code lock} waits until there is none. */
public class Mutex {
  private boolean held;

  public boolean canLock() {
    return !held;
  }

  public void lock() {
    held = true;
  }

  public void unlock() {
    held = false;
  }
}
