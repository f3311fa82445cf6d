package lockmark.machine.jdk;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/**
 * {@code ThreadPoolExecutor}. Its queue is taken to be unbounded, and its threads are the machine's
 * own.
 */
class ThreadPoolExecutorModel extends Pool {
  ThreadPoolExecutorModel(int size) {
    super(size);
  }

  ThreadPoolExecutorModel(
      int core, int most, long idle, TimeUnit unit, BlockingQueue<Runnable> queue) {
    super(queue instanceof SynchronousQueue ? most : Math.max(1, core));
  }

  ThreadPoolExecutorModel(
      int core,
      int most,
      long idle,
      TimeUnit unit,
      BlockingQueue<Runnable> queue,
      ThreadFactory factory) {
    this(core, most, idle, unit, queue);
  }

  void allowCoreThreadTimeOut(boolean allowed) {}
}
