package lockmark.harness.functional;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import lockmark.harness.load.Worker;
import lockmark.harness.watch.Blame;
import lockmark.harness.watch.Halt;
import lockmark.harness.watch.Watch;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.TraceStep;
import org.jspecify.annotations.Nullable;

/** Workers that take turns, so that a call which blocks or spins has nobody to wait for. */
final class Crew implements AutoCloseable {
  private static final long CPU_PER_TURN = TimeUnit.SECONDS.toNanos(3);
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(60);
  private static final long QUIET = TimeUnit.MILLISECONDS.toNanos(500);
  private static final int YIELDS = 100;
  private static final Runnable DISMISS = () -> {};

  /** A piece of graded code. */
  interface Action {
    long run() throws Throwable;
  }

  /** How a turn ended. */
  sealed interface Ending {}

  record Returned(long value) implements Ending {}

  record Threw(Throwable thrown) implements Ending {}

  record Stuck(TraceStep where) implements Ending {}

  private record Member(Worker worker, BlockingQueue<Runnable> inbox) {}

  private final Map<Integer, Member> members = new HashMap<>();

  private final List<Worker> stuck = new ArrayList<>();

  /** Runs the action on that worker, with a budget of loop rounds and calls. */
  Ending perform(int thread, long steps, Action action) throws Halt {
    Member member = members.computeIfAbsent(thread, Crew::hire);
    var turn = new Turn(member.worker(), steps, action);
    member.inbox().add(turn);
    try {
      Ending ending = turn.await();
      if (ending instanceof Stuck) {
        stuck.add(member.worker());
      }
      return ending;
    } catch (InterruptedException e) {
      throw new IllegalStateException("nothing interrupts the harness", e);
    }
  }

  private static Member hire(int number) {
    BlockingQueue<Runnable> inbox = new LinkedBlockingQueue<>();
    var worker = new Worker(number, () -> serve(inbox));
    worker.start();
    return new Member(worker, inbox);
  }

  /** Most calls take microseconds, and waking a parked thread takes far longer. */
  @SuppressWarnings("ThreadPriorityCheck") // only speed depends on the yield
  private static void yieldUntil(BooleanSupplier ready) {
    for (int round = 0; round < YIELDS && !ready.getAsBoolean(); round++) {
      Thread.yield();
    }
  }

  private static void serve(BlockingQueue<Runnable> inbox) {
    Runnable task = null;
    while (!DISMISS.equals(task)) {
      try {
        yieldUntil(() -> !inbox.isEmpty());
        task = inbox.take();
        task.run();
      } catch (InterruptedException e) {
        task = null; // graded code left its own interrupt flag set
      }
    }
  }

  @Override
  public void close() {
    members.values().forEach(member -> member.inbox().add(DISMISS));
    stuck.forEach(Worker::dismiss);
  }

  private static final class Turn implements Runnable {
    private final Worker worker;
    private final long steps;
    private final Action action;
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile boolean started;
    private volatile @Nullable Ending ending;

    Turn(Worker worker, long steps, Action action) {
      this.worker = worker;
      this.steps = steps;
      this.action = action;
    }

    @Override
    public void run() {
      worker.allow(steps);
      started = true;
      try {
        ending = new Returned(action.run());
      } catch (Throwable thrown) {
        ending = new Threw(thrown);
      }
      done.countDown();
    }

    Ending await() throws InterruptedException, Halt {
      long start = System.nanoTime();
      long cpuWhenSlow = -1;
      yieldUntil(() -> done.getCount() == 0);
      while (!done.await(1, TimeUnit.MILLISECONDS)) {
        long waited = System.nanoTime() - start;
        if (waited > QUIET && cpuWhenSlow < 0) {
          cpuWhenSlow = Watch.cpuTime(worker);
        }
        if (started && worker.getState() == Thread.State.WAITING && ending == null) {
          return stuck(worker.ranOut() ? "keeps looping" : "is blocked");
        } else if (cpuWhenSlow >= 0 && Watch.cpuTime(worker) - cpuWhenSlow > CPU_PER_TURN) {
          return stuck("keeps looping");
        } else if (waited > PATIENCE) {
          throw new Halt(
              StageResult.inconclusive("the machine was too busy to finish one call in a minute"));
        }
      }
      return requireNonNull(ending);
    }

    private Ending stuck(String how) {
      return new Stuck(Blame.standing(worker.number(), worker, how));
    }
  }
}
