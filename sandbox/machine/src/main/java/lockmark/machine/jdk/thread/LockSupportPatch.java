package lockmark.machine.jdk.thread;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Threads;
import org.jspecify.annotations.Nullable;

/** {@code LockSupport}. What a thread is parked on is noted only for a program that asks. */
final class LockSupportPatch {
  private LockSupportPatch() {}

  @Replaces
  static void setBlocker(Thread thread, @Nullable Object blocker) {
    if (Scheduler.showsWaits()) {
      ((ThreadPatch) (Object) thread).parkBlocker = blocker;
    }
  }

  @Replaces
  static void setCurrentBlocker(@Nullable Object blocker) {
    setBlocker(Threads.current(), blocker);
  }

  @Replaces
  static @Nullable Object getBlocker(Thread thread) {
    Scheduler.showWaits();
    return ((ThreadPatch) (Object) thread).parkBlocker;
  }
}
