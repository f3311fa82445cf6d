import java.util.concurrent.Semaphore;

/** Producers take turns, and each shakes hands with one consumer. */
class Handshake {
  private final Semaphore turn = new Semaphore(1);
  private final Semaphore offered = new Semaphore(0);
  private final Semaphore received = new Semaphore(0);
  private Object slot;

  void put(Object item) throws InterruptedException {
    turn.acquire();
    slot = item;
    offered.release();
    received.acquire();
    turn.release();
  }

  Object take() throws InterruptedException {
    offered.acquire();
    Object item = slot;
    received.release();
    return item;
  }
}
