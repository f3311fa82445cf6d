/** What a reentrant lock means: one owner, who must unlock as often as it has locked. */
public class ReentrantMutex {
  private static final int NOBODY = -1;

  private int owner = NOBODY;
  private int holds;

  public boolean canLock(int thread) {
    return owner == NOBODY || owner == thread;
  }

  public void lock(int thread) {
    owner = thread;
    holds++;
  }

  public void unlock(int thread) {
    if (owner != thread) {
      throw new IllegalMonitorStateException();
    }
    if (--holds == 0) {
      owner = NOBODY;
    }
  }
}
