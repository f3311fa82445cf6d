package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** Something that happens once, such as a thread's end, and that others can wait for. */
class Event extends Gate {
  /**
   * A limit from this on is a way to write "for ever", as in {@code awaitTermination(1, HOURS)}.
   */
  private static final long GENEROUS_NANOS = 1_000_000_000;

  boolean happened;

  Event() {
    super(false);
  }

  @Override
  final boolean isOpen(int amount) {
    return happened;
  }

  @Override
  final @Nullable ThreadModel holder() {
    return null;
  }

  final void announce() {
    happened = true;
    Vm.release(this);
  }

  final boolean hasHappened() {
    Vm.step();
    if (happened) {
      Vm.acquire(this, false);
    }
    return happened;
  }

  final void awaitUninterruptibly() {
    pass(0, FOREVER, false);
    Vm.acquire(this, false);
  }

  /** False if the time ran out. */
  final boolean awaitFor(long nanos) throws InterruptedException {
    if (!pass(0, nanos >= GENEROUS_NANOS ? FOREVER : nanos, true)) {
      ThreadModel.checkInterrupt();
      return false;
    }
    Vm.acquire(this, false);
    return true;
  }
}
