package lockmark.machine.jdk;

import java.util.Collection;
import java.util.concurrent.Callable;
import java.util.concurrent.CountedCompleter;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * {@code ForkJoinTask}. The JDK's own subclasses run on top of it, and with them parallel streams.
 */
@SuppressWarnings("NullAway") // a task's result may be null
abstract class ForkJoinTaskModel implements Future<Object> {
  private final Promise promise = new Promise();
  private short tag;

  abstract @Nullable Object getRawResult();

  abstract void setRawResult(@Nullable Object value);

  abstract boolean exec() throws Exception;

  static ForkJoinTaskModel adapt(Runnable work) {
    return adapt(ExecutorsModel.callable(work));
  }

  static ForkJoinTaskModel adapt(Callable<?> work) {
    return new ForkJoinTaskModel() {
      private @Nullable Object result;

      @Override
      @Nullable Object getRawResult() {
        return result;
      }

      @Override
      void setRawResult(@Nullable Object value) {
        result = value;
      }

      @Override
      boolean exec() throws Exception {
        result = work.call();
        return true;
      }
    };
  }

  static @Nullable ForkJoinPoolModel getPool() {
    return Vm.current() instanceof Pool.Hand hand && hand.pool instanceof ForkJoinPoolModel pool
        ? pool
        : null;
  }

  static boolean inForkJoinPool() {
    return getPool() != null;
  }

  static int getSurplusQueuedTaskCount() {
    return 0;
  }

  static Runnable running(ForkJoinTaskModel task) {
    return task::perform;
  }

  private void perform() {
    try {
      if (!promise.happened && exec()) {
        quietlyComplete();
      }
    } catch (Throwable thrown) {
      completeExceptionally(thrown);
    }
  }

  final ForkJoinTaskModel fork() {
    ForkJoinPoolModel pool = getPool();
    Vm.stepBeforeRelease();
    (pool == null ? ForkJoinPoolModel.commonPool() : pool).hire(running(this));
    return this;
  }

  boolean tryUnfork() {
    return false;
  }

  final void quietlyJoin() {
    promise.awaitUninterruptibly();
  }

  final @Nullable Object join() {
    quietlyJoin();
    if (promise.failure instanceof Error error) {
      throw error;
    } else if (promise.failure != null) {
      throw promise.failure instanceof RuntimeException unchecked
          ? unchecked
          : new RuntimeException(promise.failure);
    }
    return getRawResult();
  }

  final void quietlyInvoke() {
    perform();
    quietlyJoin();
  }

  final @Nullable Object invoke() {
    perform();
    return join();
  }

  static void invokeAll(ForkJoinTaskModel first, ForkJoinTaskModel second) {
    invokeAll(new ForkJoinTaskModel[] {first, second});
  }

  static void invokeAll(ForkJoinTaskModel[] tasks) {
    for (int i = tasks.length - 1; i > 0; i--) {
      var unused = tasks[i].fork();
    }
    for (int i = 0; i < tasks.length; i++) {
      if (i == 0) {
        tasks[i].perform();
      }
      tasks[i].join();
    }
  }

  static Collection<ForkJoinTaskModel> invokeAll(Collection<ForkJoinTaskModel> tasks) {
    invokeAll(tasks.toArray(new ForkJoinTaskModel[0]));
    return tasks;
  }

  final void quietlyComplete() {
    promise.settle(null, null);
  }

  void complete(@Nullable Object value) {
    setRawResult(value);
    quietlyComplete();
  }

  void completeExceptionally(Throwable thrown) {
    for (Object task = this;
        task != null;
        task = task instanceof CountedCompleter<?> part ? part.getCompleter() : null) {
      ((ForkJoinTaskModel) task).promise.settle(null, thrown);
    }
  }

  final @Nullable Throwable getException() {
    return isDone() ? promise.failure : null;
  }

  final boolean isCompletedAbnormally() {
    return getException() != null;
  }

  final boolean isCompletedNormally() {
    return isDone() && promise.failure == null;
  }

  final boolean compareAndSetForkJoinTaskTag(short expected, short value) {
    Vm.step();
    boolean matches = tag == expected;
    tag = matches ? value : tag;
    return matches;
  }

  @Override
  public boolean cancel(boolean interrupts) {
    return promise.cancel() || promise.cancelled;
  }

  @Override
  public final boolean isCancelled() {
    return isDone() && promise.cancelled;
  }

  @Override
  public final boolean isDone() {
    return promise.hasHappened();
  }

  @Override
  public final Object get() throws InterruptedException, ExecutionException {
    promise.get();
    return getRawResult();
  }

  @Override
  public final Object get(long time, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    promise.get(time, unit);
    return getRawResult();
  }
}
