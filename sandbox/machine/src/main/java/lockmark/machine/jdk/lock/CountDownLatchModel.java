package lockmark.machine.jdk.lock;

import java.util.concurrent.TimeUnit;
import lockmark.machine.jdk.thread.Waits;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Time;
import lockmark.machine.state.Part;

/** {@code CountDownLatch}. */
public class CountDownLatchModel {
  private static final class Count extends Gate {
    int left;

    Count() {
      super(false);
    }

    @Override
    boolean isOpen(int amount) {
      return left == 0;
    }
  }

  private final Count count = new Count();

  public CountDownLatchModel(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count < 0");
    }
    this.count.left = count;
  }

  public void countDown() {
    Scheduler.stepToRelease(count, Part.MODEL);
    if (count.left > 0) {
      count.left--;
      Scheduler.release(count, Part.MODEL);
    }
  }

  public long getCount() {
    count.inspect();
    return count.left;
  }

  public void await() throws InterruptedException {
    waitFor(Time.FOREVER);
  }

  public boolean await(long time, TimeUnit unit) throws InterruptedException {
    return waitFor(Waits.limit(time, unit));
  }

  private boolean waitFor(long nanos) throws InterruptedException {
    Waits.checkInterrupt();
    boolean inTime = count.passOrThrow(0, nanos);
    if (inTime) {
      Scheduler.acquire(count, Part.MODEL);
    }
    return inTime;
  }

  @Override
  public String toString() {
    count.inspect();
    return super.toString() + "[Count = " + count.left + "]";
  }
}
