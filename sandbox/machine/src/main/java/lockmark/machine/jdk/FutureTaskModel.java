package lockmark.machine.jdk;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** {@code FutureTask}. */
@SuppressWarnings("NullAway") // a task's result may be null
class FutureTaskModel implements RunnableFuture<Object> {
  private final Promise promise = new Promise();
  private final Callable<?> work;
  private @Nullable ThreadModel runner;

  FutureTaskModel(Callable<?> work) {
    this.work = work;
  }

  FutureTaskModel(Runnable work, @Nullable Object result) {
    this(ExecutorsModel.callable(work, result));
  }

  @Override
  public void run() {
    if (promise.happened || runner != null) {
      return;
    }
    runner = Vm.current();
    Object value;
    try {
      value = work.call();
    } catch (Throwable thrown) {
      setException(thrown);
      return;
    }
    set(value);
  }

  void set(@Nullable Object value) {
    ended(promise.settle(value, null));
  }

  void setException(Throwable thrown) {
    ended(promise.settle(null, thrown));
  }

  private boolean ended(boolean now) {
    if (now) {
      runner = null;
      done();
    }
    return now;
  }

  void done() {}

  @Override
  public boolean cancel(boolean interrupts) {
    boolean now = promise.cancel();
    if (now && interrupts && runner != null) {
      runner.interrupt();
    }
    return ended(now);
  }

  @Override
  public boolean isCancelled() {
    return promise.hasHappened() && promise.cancelled;
  }

  @Override
  public boolean isDone() {
    return promise.hasHappened();
  }

  @Override
  public Object get() throws InterruptedException, ExecutionException {
    promise.get();
    return promise.value;
  }

  @Override
  public Object get(long time, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    promise.get(time, unit);
    return promise.value;
  }
}
