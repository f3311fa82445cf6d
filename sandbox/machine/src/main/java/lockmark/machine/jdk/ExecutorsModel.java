package lockmark.machine.jdk;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/** {@code Executors}. A factory of threads is never asked, since a pool makes its own. */
final class ExecutorsModel {
  private ExecutorsModel() {}

  static ExecutorService newFixedThreadPool(int size) {
    return new ThreadPoolExecutorModel(size);
  }

  static ExecutorService newFixedThreadPool(int size, ThreadFactory factory) {
    return newFixedThreadPool(size);
  }

  static ExecutorService newSingleThreadExecutor() {
    return newFixedThreadPool(1);
  }

  static ExecutorService newSingleThreadExecutor(ThreadFactory factory) {
    return newFixedThreadPool(1);
  }

  static ExecutorService newCachedThreadPool() {
    return newFixedThreadPool(Pool.UNBOUNDED);
  }

  static ExecutorService newCachedThreadPool(ThreadFactory factory) {
    return newCachedThreadPool();
  }

  static ExecutorService newVirtualThreadPerTaskExecutor() {
    return newCachedThreadPool();
  }

  static ExecutorService newWorkStealingPool() {
    return new ForkJoinPoolModel();
  }

  static ExecutorService newWorkStealingPool(int parallelism) {
    return new ForkJoinPoolModel(parallelism);
  }

  static ThreadFactory defaultThreadFactory() {
    return Thread::new;
  }

  static Callable<@Nullable Object> callable(Runnable work) {
    return callable(work, null);
  }

  static Callable<@Nullable Object> callable(Runnable work, @Nullable Object result) {
    Objects.requireNonNull(work);
    return () -> {
      work.run();
      return result;
    };
  }
}
