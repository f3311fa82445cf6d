package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** An object's own lock and wait set. While it is idle, all its fields are zero. */
final class Monitor extends Mutex implements Mutex.WaitSet {
  private @Nullable Waiter waiting;

  private Monitor() {
    super(false);
  }

  static Monitor of(Object object) {
    Monitor monitor = Vm.monitor(object);
    if (monitor == null) {
      monitor = new Monitor();
      Vm.setMonitor(object, monitor);
    }
    return monitor;
  }

  @Override
  public void add(Waiter waiter) {
    waiting = waiter.addTo(waiting, true);
  }

  @Override
  public void remove(Waiter waiter) {
    waiting = waiter.removeFrom(waiting);
  }

  /** The language lets {@code notify} pick any waiter. */
  void wake(boolean all) {
    checkHeld();
    Vm.woke(-1);
    Waiter chosen = waiting;
    for (int skip = all ? 0 : Vm.choose(Waiter.count(waiting));
        skip > 0 && chosen != null;
        skip--) {
      chosen = chosen.next;
    }
    while (chosen != null) {
      signal(this, chosen);
      chosen = all ? waiting : null;
    }
  }
}
