import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;

/** Hands the pool numbered tasks, and keeps the books on what becomes of them. */
class PoolDriver {
  private static final int TASKS = 10;
  private static final int TIMED_COST = 50_000;

  private final int threads;
  private final TaskLedger ledger;
  private final CountDownLatch opened = new CountDownLatch(1);
  private final CountDownLatch unblocked = new CountDownLatch(1);
  private final CountDownLatch[] started = new CountDownLatch[TASKS];

  /** Plain data: a task's cell is written before it is handed in and while it runs, and read after termination. */
  private final int[] taskData = new int[TASKS];

  private Solution pool;

  PoolDriver(int threads) {
    this.threads = threads;
    ledger = new TaskLedger(threads);
    for (int task = 0; task < TASKS; task++) {
      started[task] = new CountDownLatch(1);
    }
  }

  void open() throws Exception {
    pool = new Solution(threads);
    opened.countDown();
  }

  void execute(int thread, int task) throws Exception {
    awaitOpen(thread);
    offer(task, () -> {});
  }

  void executeBlocking(int thread, int task) throws Exception {
    awaitOpen(thread);
    offer(task, () -> {
      try {
        unblocked.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    });
  }

  void executeThrowing(int thread, int task) throws Exception {
    awaitOpen(thread);
    offer(task, () -> {
      ledger.threw();
      throw new TaskFailure();
    });
  }

  /** The task hands in the one with the next number. */
  void executeNesting(int thread, int task) throws Exception {
    awaitOpen(thread);
    offer(task, () -> {
      try {
        offer(task + 1, () -> {});
      } catch (Exception e) {
        ledger.note("wrong-result: execute threw " + e + " when a task called it");
        started[task + 1].countDown();
      }
    });
  }

  void awaitStartOfTask(int task) throws Exception {
    started[task].await();
    report();
  }

  void unblockTasks() {
    unblocked.countDown();
  }

  void shutdown(int thread) throws Exception {
    awaitOpen(thread);
    ledger.closing();
    pool.shutdown();
    ledger.closed();
  }

  void awaitTermination(int thread) throws Exception {
    awaitOpen(thread);
    pool.awaitTermination();
    ledger.terminated();
    report();
    for (int task = 0; task < TASKS; task++) {
      if (ledger.hasEnded(task) && taskData[task] != 2) {
        throw new AssertionError("wrong-result: what task " + task + " wrote is not visible after awaitTermination");
      }
    }
  }

  void awaitEndOfWorkers() throws Exception {
    for (int i = 0; i < ledger.workerCount(); i++) {
      ledger.worker(i).join();
    }
    report();
  }

  void runTimed(int tasks) throws Exception {
    Solution timed = new Solution(threads);
    int[] results = new int[tasks];
    for (int task = 0; task < tasks; task++) {
      int cell = task;
      Runnable work = () -> {
        int value = cell;
        for (int i = 0; i < TIMED_COST; i++) {
          value = 31 * value ^ i;
        }
        results[cell] = value;
      };
      timed.execute(work);
    }
    timed.shutdown();
    timed.awaitTermination();
  }

  private void awaitOpen(int thread) throws InterruptedException {
    if (thread != 0) {
      opened.await();
    }
    ledger.addClient(Thread.currentThread());
  }

  private void offer(int task, Runnable body) throws Exception {
    Runnable whole = () -> perform(task, body);
    boolean late = ledger.isClosed();
    taskData[task] = 1;
    try {
      pool.execute(whole);
      ledger.accepted(task, late);
    } catch (RejectedExecutionException e) {
      ledger.rejected(task);
    }
    report();
  }

  private void perform(int task, Runnable body) {
    boolean isSound = ledger.began(task, Thread.currentThread());
    started[task].countDown();
    try {
      if (isSound) {
        taskData[task]++;
        body.run();
      }
    } finally {
      Thread.yield();
      ledger.ended(task, Thread.currentThread().isInterrupted());
    }
  }

  private void report() {
    String fault = ledger.fault();
    if (fault != null) {
      throw new AssertionError(fault);
    }
  }

  private static final class TaskFailure extends RuntimeException {
    TaskFailure() {
      super("a task fails on purpose");
    }
  }

  /** The sets of tasks are bit masks. The first fault is kept until an operation reports it. */
  private static final class TaskLedger {
    private final int threads;
    private final List<Thread> clients = new ArrayList<>();
    private final List<Thread> workers = new ArrayList<>();
    private int accepted;
    private int rejected;
    private int begun;
    private int ended;
    private int failures;
    private boolean closing;
    private boolean closed;
    private boolean terminated;
    private String fault;

    TaskLedger(int threads) {
      this.threads = threads;
    }

    synchronized void addClient(Thread thread) {
      if (!clients.contains(thread)) {
        clients.add(thread);
      }
    }

    synchronized void accepted(int task, boolean late) {
      accepted |= 1 << task;
      if (late) {
        note("wrong-result: execute did not reject task " + task + ", though shutdown had returned before");
      }
      audit();
    }

    synchronized void rejected(int task) {
      rejected |= 1 << task;
      if (!closing) {
        note("wrong-result: execute rejected task " + task + ", though nobody had called shutdown");
      }
      audit();
    }

    /** False if anything has gone wrong so far. */
    synchronized boolean began(int task, Thread thread) {
      if (!workers.contains(thread)) {
        workers.add(thread);
      }
      int running = Integer.bitCount(begun & ~ended) + 1;
      if ((begun & 1 << task) != 0) {
        note("wrong-result: task " + task + " was run twice");
      } else if (clients.contains(thread)) {
        note("wrong-algorithm: task " + task + " ran on a thread that called the pool, not on a worker");
      } else if (running > threads) {
        note("wrong-algorithm: " + running + " tasks ran at once in a pool of " + threads);
      } else if (workers.size() > threads + failures) {
        note("wrong-algorithm: a pool of " + threads + " ran its tasks on " + workers.size() + " different threads");
      }
      begun |= 1 << task;
      audit();
      return fault == null;
    }

    synchronized void threw() {
      failures++;
    }

    synchronized void ended(int task, boolean interrupted) {
      ended |= 1 << task;
      if (interrupted) {
        note("wrong-result: task " + task + " found its thread interrupted");
      }
    }

    synchronized void closing() {
      closing = true;
    }

    synchronized void closed() {
      closed = true;
    }

    synchronized void terminated() {
      terminated = true;
      if (!closing) {
        note("wrong-result: awaitTermination returned, though nobody had called shutdown");
      }
      audit();
    }

    private void audit() {
      if ((begun & rejected) != 0) {
        note("wrong-result: task " + first(begun & rejected) + " was rejected, and was run all the same");
      } else if (terminated && (begun & ~ended) != 0) {
        note("wrong-result: task " + first(begun & ~ended) + " was running after awaitTermination had returned");
      } else if (terminated && (accepted & ~ended) != 0) {
        note("wrong-result: execute accepted task " + first(accepted & ~ended)
            + ", but awaitTermination returned without that task having run");
      }
    }

    private static int first(int tasks) {
      return Integer.numberOfTrailingZeros(tasks);
    }

    synchronized void note(String found) {
      fault = fault == null ? found : fault;
    }

    synchronized String fault() {
      return fault;
    }

    synchronized boolean isClosed() {
      return closed;
    }

    synchronized boolean hasEnded(int task) {
      return (ended & 1 << task) != 0;
    }

    synchronized int workerCount() {
      return workers.size();
    }

    synchronized Thread worker(int index) {
      return workers.get(index);
    }
  }
}
