package lockmark.machine.jdk;

import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * {@code ForkJoinPool}. Every task has a thread of its own, so all orders that stealing could give
 * are among the schedules.
 */
@SuppressWarnings("unchecked") // the machine knows no type arguments
class ForkJoinPoolModel extends Pool {

  private static final ForkJoinPoolModel COMMON =
      new ForkJoinPoolModel(RuntimeModel.PROCESSORS - 1);

  private final int parallelism;

  ForkJoinPoolModel() {
    this(RuntimeModel.PROCESSORS);
  }

  ForkJoinPoolModel(int parallelism) {
    super(parallelism < 1 ? 0 : UNBOUNDED);
    this.parallelism = parallelism;
  }

  static ForkJoinPoolModel commonPool() {
    return COMMON;
  }

  /** Newer JDKs' {@code CompletableFuture} asks for this. */
  static ForkJoinPoolModel asyncCommonPool() {
    return COMMON;
  }

  static int getCommonPoolParallelism() {
    return COMMON.parallelism;
  }

  static void managedBlock(ForkJoinPool.ManagedBlocker blocker) throws InterruptedException {
    boolean over = false;
    while (!over) {
      over = blocker.isReleasable() || blocker.block();
    }
  }

  int getParallelism() {
    return parallelism;
  }

  @Nullable Object invoke(ForkJoinTaskModel task) {
    return submit(task).join();
  }

  void execute(ForkJoinTaskModel task) {
    execute(ForkJoinTaskModel.running(task));
  }

  ForkJoinTaskModel submit(ForkJoinTaskModel task) {
    execute(task);
    return task;
  }

  @Override
  public <T> ForkJoinTask<T> submit(Callable<T> work) {
    return (ForkJoinTask<T>) (Object) submit(ForkJoinTaskModel.adapt(work));
  }

  @Override
  public <T> ForkJoinTask<T> submit(Runnable work, T result) {
    return (ForkJoinTask<T>) submit(ExecutorsModel.callable(work, result));
  }

  @Override
  public ForkJoinTask<?> submit(Runnable work) {
    return submit(ExecutorsModel.callable(work));
  }

  boolean awaitQuiescence(long time, TimeUnit unit) {
    awaitIdle();
    return true;
  }

  @Override
  public void shutdown() {
    if (this != COMMON) {
      super.shutdown();
    }
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    return this == COMMON ? !awaitQuiescence(time, unit) : super.awaitTermination(time, unit);
  }

  /** The common pool never ends, so closing it must not wait for that. */
  @SuppressWarnings("MissingOverride") // an ExecutorService has this method from Java 19 on
  public void close() {
    if (this != COMMON) {
      shutdown();
      awaitIdle();
    }
  }
}
