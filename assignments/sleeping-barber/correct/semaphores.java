import java.util.concurrent.Semaphore;

/** Semaphores only. Whoever gets the barber's call steps forward, and gives up a chair then. */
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
    inChair = customer;
    seated.release();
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
