package lockmark.machine.jdk.lang;

import lockmark.machine.jdk.thread.Waits;
import lockmark.machine.jdk.vm.Monitors;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Types;
import lockmark.machine.jdk.vm.Values;

/** {@code Object}. */
final class ObjectPatch {
  private ObjectPatch() {}

  @Replaces("getClass")
  Class<?> type() {
    return Types.of(this);
  }

  @Replaces("hashCode")
  int identityHash() {
    return Values.identityHash(this);
  }

  @Replaces("clone")
  Object copy() throws CloneNotSupportedException {
    if (!Types.isSubtype(Types.of(this), Cloneable.class)) {
      throw new CloneNotSupportedException(Types.name(Types.of(this)));
    }
    return Values.copy(this);
  }

  @Replaces("notify")
  void wakeOne() {
    Monitors.notify(this, false);
  }

  @Replaces("notifyAll")
  void wakeAll() {
    Monitors.notify(this, true);
  }

  /** A thread that is notified and interrupted returns normally, and keeps its flag. */
  @Replaces("wait")
  void waitFor(long millis) throws InterruptedException {
    long nanos = Waits.limitOrForever(millis);
    if (Monitors.isHeld(this)) {
      Waits.checkInterrupt();
    }
    int holds = Monitors.beginWait(this, nanos);
    boolean interrupted = Monitors.endWait(this);
    if (interrupted) {
      Monitors.enter(this);
    }
    Monitors.restore(this, holds);
    if (interrupted) {
      Waits.checkInterrupt();
    }
  }
}
