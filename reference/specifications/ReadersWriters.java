/** What a readers-writers lock means: any number of readers, or one writer. */
public class ReadersWriters {
  private int readers;
  private boolean writing;

  public boolean canAcquireRead() {
    return !writing;
  }

  public void acquireRead() {
    readers++;
  }

  public void releaseRead() {
    readers--;
  }

  public boolean canAcquireWrite() {
    return !writing && readers == 0;
  }

  public void acquireWrite() {
    writing = true;
  }

  public void releaseWrite() {
    writing = false;
  }
}
