// expect: wrong-result
// The barber does not wait for a customer to leave, so the next one can take the signal meant for the first.
import java.util.concurrent.Semaphore;

class SemaphoreShop {
  private final Semaphore chairs;
  private final Semaphore call = new Semaphore(0);
  private final Semaphore seated = new Semaphore(0);
  private final Semaphore done = new Semaphore(0);
  private int inChair;

  SemaphoreShop(int chairs) {
    this.chairs = new Semaphore(chairs);
  }

  boolean getHaircut(int customer) throws InterruptedException {
    if (!chairs.tryAcquire()) {
      return false;
    }
    call.acquire();
    inChair = customer;
    seated.release();
    chairs.release();
    done.acquire();
    return true;
  }

  int nextCustomer() throws InterruptedException {
    call.release();
    seated.acquire();
    return inChair;
  }

  void finishCut() throws InterruptedException {
    done.release();
  }
}
