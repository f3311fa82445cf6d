import java.util.concurrent.Semaphore;

/** The second of a pair leaves the door shut, and the first opens it once it has its reply. */
class DoorExchanger<T> {
  private final Semaphore door = new Semaphore(1);
  private final Semaphore replied = new Semaphore(0);
  private T table;

  T exchange(T item) throws InterruptedException {
    door.acquire();
    T got = table;
    table = item;
    if (got != null) {
      replied.release();
      return got;
    }
    door.release();
    replied.acquire();
    got = table;
    table = null;
    door.release();
    return got;
  }
}
