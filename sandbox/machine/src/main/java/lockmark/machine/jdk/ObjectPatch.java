package lockmark.machine.jdk;

import java.util.concurrent.TimeUnit;

/** {@code Object}'s native methods, and what {@code synchronized} is turned into. */
final class ObjectPatch {
  private ObjectPatch() {}

  static void enter(Object self) {
    Monitor.of(self).lock(Mutex.EXCLUSIVE);
  }

  static void exit(Object self) {
    Monitor.of(self).unlock();
  }

  static void wait(Object self) throws InterruptedException {
    wait(self, 0, 0);
  }

  static void wait(Object self, long millis) throws InterruptedException {
    wait(self, millis, 0);
  }

  static void wait(Object self, long millis, int nanos) throws InterruptedException {
    if (millis < 0 || nanos < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    Monitor monitor = Monitor.of(self);
    monitor.await(
        monitor,
        millis == 0 && nanos == 0 ? Gate.FOREVER : Gate.limit(millis, TimeUnit.MILLISECONDS),
        true);
    ThreadModel.checkInterrupt();
  }

  static void notify(Object self) {
    Monitor.of(self).wake(false);
  }

  static void notifyAll(Object self) {
    Monitor.of(self).wake(true);
  }

  static int hashCode(Object self) {
    return Vm.identityHash(self);
  }

  static Class<?> getClass(Object self) {
    return Types.of(self);
  }

  static Object clone(Object self) {
    return Vm.copy(self);
  }
}
