package lockmark.machine.jdk;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** How a task has ended, for whoever waits for it. */
final class Promise extends Event {
  @Nullable Object value;
  @Nullable Throwable failure;
  boolean cancelled;

  /** False if the task had ended already. */
  boolean settle(@Nullable Object value, @Nullable Throwable failure) {
    Vm.stepBeforeRelease();
    if (happened) {
      return false;
    }
    this.value = value;
    this.failure = failure;
    announce();
    return true;
  }

  boolean cancel() {
    Vm.step();
    if (happened) {
      return false;
    }
    cancelled = true;
    failure = new CancellationException();
    announce();
    return true;
  }

  void get() throws InterruptedException, ExecutionException {
    awaitFor(FOREVER);
    report();
  }

  void get(long time, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    if (!awaitFor(limit(time, unit))) {
      throw new TimeoutException();
    }
    report();
  }

  private void report() throws ExecutionException {
    if (cancelled) {
      throw new CancellationException();
    } else if (failure != null) {
      throw new ExecutionException(failure);
    }
  }
}
