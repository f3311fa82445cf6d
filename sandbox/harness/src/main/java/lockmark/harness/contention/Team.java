package lockmark.harness.contention;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import lockmark.api.Subject;
import lockmark.harness.load.Loader;
import lockmark.harness.load.Worker;
import lockmark.harness.watch.Blame;
import lockmark.harness.watch.Halt;
import lockmark.harness.watch.Watchdog;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Workload;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;

/**
 * One object of one program, and the threads that work on it. They are the same threads in every
 * slice, so the program's own thread ids hold, and they are parked in between.
 */
final class Team implements AutoCloseable {
  /** Keeps the threads' counters two cache lines apart. */
  private static final int SPACING = 16;

  private static final long POLL = TimeUnit.MICROSECONDS.toNanos(200);
  private static final int ITEM = 127;

  private final Plan plan;
  private final Workload workload;
  private final long deadline;
  private final TimedLoop driver = TimedLoop.isolated();
  private final Subject subject;
  private final List<Worker> workers = new ArrayList<>();
  private final List<BlockingQueue<Optional<Slice>>> orders = new ArrayList<>();
  private final AtomicLongArray progress;
  private final AtomicReference<Throwable> thrown = new AtomicReference<>();
  private volatile boolean ready;

  /** The deadline is in {@link System#nanoTime}'s terms. */
  Team(Plan plan, Workload workload, Loader loader, int threads, long deadline) {
    this.plan = plan;
    this.workload = workload;
    this.deadline = deadline;
    subject = loader.fresh().get();
    progress = new AtomicLongArray((threads + 2) * SPACING);
    for (int i = 0; i < threads; i++) {
      int id = i;
      orders.add(new LinkedBlockingQueue<>());
      workers.add(new Worker(id, () -> work(id)));
    }
  }

  /** Constructs the object and makes the set-up calls. */
  void start() throws Halt {
    workers.forEach(Thread::start);
    await(() -> ready);
  }

  /** Runs for about that long, and at least one round on each thread. */
  Measurement measure(long nanos) throws Halt {
    var slice = new Slice(workers.size(), workload.lockstep());
    orders.forEach(queue -> queue.add(Optional.of(slice)));
    try {
      while (!slice.hasBegun() && !mustEnd()) {
        LockSupport.parkNanos(POLL);
      }
      LockSupport.parkNanos(nanos);
    } finally {
      slice.stop();
    }
    await(slice::hasEnded);
    return slice.measurement();
  }

  private void await(BooleanSupplier done) throws Halt {
    Watchdog.await(
        Stage.CONTENTION,
        () -> done.getAsBoolean() || mustEnd(),
        () -> workers,
        () -> IntStream.range(0, progress.length()).mapToLong(progress::getOpaque).sum());
    Throwable failure = thrown.get();
    if (failure instanceof OutOfMemoryError) {
      // Both programs share the heap, so it is not known whose fault this is.
      throw new Halt(StageResult.inconclusive("memory ran out during the timed runs"));
    } else if (failure != null) {
      String what = ready ? "a call" : "setting up the object";
      throw new Halt(Blame.thrown(Stage.CONTENTION, "in a real, timed run, " + what, failure));
    } else if (!done.getAsBoolean()) {
      throw new Halt(
          StageResult.inconclusive(
              "the timed runs did not end in time: the calls are very slow, or the machine is busy"));
    }
  }

  private boolean mustEnd() {
    return thrown.get() != null || System.nanoTime() - deadline > 0;
  }

  private void work(int id) {
    try {
      if (id == 0) {
        setUp();
      }
      int[][] round = encode(workload.rounds().get(id % workload.rounds().size()));
      for (Optional<Slice> order = next(id); order.isPresent(); order = next(id)) {
        Slice slice = order.get();
        slice.begin(id);
        slice.end(id, driver.repeat(subject, id, round, slice, progress, (id + 1) * SPACING));
      }
    } catch (Throwable t) {
      thrown.compareAndSet(null, t);
    }
  }

  private Optional<Slice> next(int id) throws InterruptedException {
    Thread.interrupted(); // graded code may have left the flag set
    return orders.get(id).take();
  }

  private void setUp() throws Throwable {
    // A lock for one thread is a corner that no handout asks for; a barrier needs the exact number.
    int threads = workload.lockstep() ? workers.size() : Math.max(2, workers.size());
    subject.create(threads, workload.arguments().stream().mapToInt(Integer::intValue).toArray());
    for (int[] call : encode(workload.setup())) {
      subject.call(call[0], 0, call[1], call[2], call[3]);
      progress.incrementAndGet(SPACING);
    }
    ready = true;
  }

  private int[][] encode(List<Call> calls) {
    return calls.stream()
        .map(call -> call.withItem(ITEM))
        .map(
            call ->
                new int[] {
                  plan.indexOf(call.operation()),
                  call.argument(0),
                  call.argument(1),
                  call.argument(2)
                })
        .toArray(int[][]::new);
  }

  @Override
  public void close() {
    orders.forEach(queue -> queue.add(Optional.empty()));
  }
}
