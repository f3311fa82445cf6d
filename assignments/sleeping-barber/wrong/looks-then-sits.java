// expect: wrong-result
// Two customers can both see the last free chair, and both stay.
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
    if (chairs.availablePermits() == 0) {
      return false;
    }
    chairs.acquire();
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
