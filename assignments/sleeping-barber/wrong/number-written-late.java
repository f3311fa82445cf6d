// expect: data-race
// A customer tells the barber to start before writing the number that he reads.
import java.util.concurrent.Semaphore;

class SemaphoreShop {
  private final Semaphore chairs;
  private final Semaphore call = new Semaphore(0);
  private final Semaphore seated = new Semaphore(0);
  private final Semaphore done = new Semaphore(0);
  private final Semaphore gone = new Semaphore(0);
  private int inChair;

  SemaphoreShop(int chairs) {
    this.chairs = new Semaphore(chairs);
  }

  boolean getHaircut(int customer) throws InterruptedException {
    if (!chairs.tryAcquire()) {
      return false;
    }
    call.acquire();
    seated.release();
    inChair = customer;
    chairs.release();
    done.acquire();
    gone.release();
    return true;
  }

  int nextCustomer() throws InterruptedException {
    call.release();
    seated.acquire();
    return inChair;
  }

  void finishCut() throws InterruptedException {
    done.release();
    gone.acquire();
  }
}
