package lockmark.machine.jdk.lock;

import lockmark.machine.jdk.vm.Original;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Scheduler;

/**
 * {@code StampedLock}, whose optimistic reads race with a writer by design, and are then thrown
 * away.
 */
final class StampedLockPatch {
  private StampedLockPatch() {}

  @Original("tryOptimisticRead")
  private native long takeStamp();

  @Original("validate")
  private native boolean checkStamp(long stamp);

  @Replaces
  long tryOptimisticRead() {
    long stamp = takeStamp();
    Scheduler.readsOptimistically(true);
    return stamp;
  }

  @Replaces
  boolean validate(long stamp) {
    Scheduler.readsOptimistically(false);
    return checkStamp(stamp);
  }
}
