// Producers exclude only producers, and consumers only consumers. The semaphores are fair.
import java.util.concurrent.Semaphore;

public class Ring {
  private final int[] slots;
  private final Semaphore room;
  private final Semaphore stock = new Semaphore(0, true);
  private final Semaphore back = new Semaphore(1, true);
  private final Semaphore front = new Semaphore(1, true);
  private int in;
  private int out;

  public Ring(int size) {
    slots = new int[size];
    room = new Semaphore(size, true);
  }

  public void deposit(int value) throws InterruptedException {
    back.acquire();
    try {
      room.acquire();
      slots[in] = value;
      in = (in + 1) % slots.length;
      stock.release();
    } finally {
      back.release();
    }
  }

  public int fetch() throws InterruptedException {
    stock.acquire();
    front.acquire();
    try {
      int value = slots[out];
      out = (out + 1) % slots.length;
      return value;
    } finally {
      front.release();
      room.release();
    }
  }
}
