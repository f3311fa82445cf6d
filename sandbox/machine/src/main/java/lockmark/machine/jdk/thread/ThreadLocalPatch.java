package lockmark.machine.jdk.thread;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Threads;
import lockmark.machine.jdk.vm.Values;
import org.jspecify.annotations.Nullable;

/**
 * {@code ThreadLocal}. A thread's table is kept beside the thread and not in it, so that what it
 * holds stays out of other threads' reach and needs no scheduling points.
 */
final class ThreadLocalPatch {
  private ThreadLocalPatch() {}

  @Replaces
  static int nextHashCode() {
    return Values.nextHash();
  }

  @Replaces
  @Nullable Table getMap(Thread thread) {
    return (Table) Threads.locals();
  }

  @Replaces
  void createMap(Thread thread, Object first) {
    Threads.setLocals(new Table(this, first));
  }

  /** Only a name for {@code ThreadLocalMap}. */
  static final class Table {
    Table(ThreadLocalPatch key, Object value) {}
  }
}
