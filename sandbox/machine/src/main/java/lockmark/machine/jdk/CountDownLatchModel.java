package lockmark.machine.jdk;

import java.util.concurrent.TimeUnit;

/** {@code CountDownLatch}. */
class CountDownLatchModel {
  private final Event zero = new Event();
  private int count;

  CountDownLatchModel(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count < 0");
    }
    this.count = count;
    zero.happened = count == 0;
  }

  void countDown() {
    Vm.stepBeforeRelease();
    if (count > 0) {
      zero.happened = --count == 0;
      Vm.release(zero);
    }
  }

  long getCount() {
    Vm.step();
    Vm.acquire(zero, false);
    return count;
  }

  void await() throws InterruptedException {
    ThreadModel.checkInterrupt();
    zero.awaitFor(Gate.FOREVER);
  }

  boolean await(long time, TimeUnit unit) throws InterruptedException {
    ThreadModel.checkInterrupt();
    return zero.awaitFor(Gate.limit(time, unit));
  }
}
