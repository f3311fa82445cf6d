package lockmark.machine.jdk;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the JDK's executors have in common. A task gets a new thread if the pool has room, and that
 * thread ends when it finds nothing queued. So no edge of happens-before joins two tasks merely
 * because one queue lock handed out both.
 */
abstract class Pool extends AbstractExecutorService {
  static final int UNBOUNDED = Integer.MAX_VALUE;

  private static final class Job {
    final Runnable task;
    @Nullable Job next;

    Job(Runnable task) {
      this.task = task;
    }
  }

  /** One of the pool's threads. */
  static final class Hand extends ThreadModel {
    final Pool pool;
    private Runnable task;
    private @Nullable Hand next;

    Hand(Pool pool, Runnable task) {
      this.pool = pool;
      this.task = task;
    }

    @Override
    public void run() {
      if (pool.size == 1) {
        Vm.acquire(pool.end, false); // a pool of one thread orders all its tasks
      }
      boolean survives = false;
      try {
        do {
          task.run();
        } while (pool.reassign(this));
        survives = true;
      } finally {
        if (!survives && pool.reassign(this)) {
          pool.dismiss(this);
          pool.hire(task);
        }
      }
    }
  }

  private final int size;
  private final Event end = new Event();
  private @Nullable Hand hands;
  private @Nullable Job queue;
  private int active;
  private boolean closed;

  Pool(int size) {
    if (size < 1) {
      throw new IllegalArgumentException();
    }
    this.size = size;
  }

  @Override
  public void execute(Runnable task) {
    Objects.requireNonNull(task);
    Vm.step();
    if (closed) {
      throw new RejectedExecutionException("the pool has been shut down");
    } else if (active < size) {
      hire(task);
      return;
    }
    var job = new Job(task);
    Job last = queue;
    while (last != null && last.next != null) {
      last = last.next;
    }
    if (last == null) {
      queue = job;
    } else {
      last.next = job;
    }
    Vm.release(job);
    Vm.note("queued");
  }

  final void hire(Runnable task) {
    var hand = new Hand(this, task);
    hand.next = hands;
    hands = hand;
    active++;
    ThreadModel.launch(hand);
  }

  /** Gives the thread the next task, or else lets it go. */
  private boolean reassign(Hand hand) {
    if (size == UNBOUNDED) {
      Vm.stepBeforeRelease();
    } else {
      Vm.step();
    }
    Job job = queue;
    if (job == null) {
      dismiss(hand);
      end.happened = closed && active == 0;
      return false;
    }
    queue = job.next;
    hand.task = job.task;
    hand.interrupted = false;
    Vm.acquire(job, false);
    return true;
  }

  private void dismiss(Hand hand) {
    if (hands == hand) {
      hands = hand.next;
    }
    for (Hand other = hands; other != null; other = other.next) {
      other.next = other.next == hand ? hand.next : other.next;
    }
    hand.next = null;
    active--;
    Vm.release(end);
  }

  final void awaitIdle() {
    do {
      Vm.step();
    } while (Vm.blockedUnless(active == 0 || (active == 1 && hands == Vm.current()), this, null));
    Vm.acquire(end, false);
  }

  @Override
  public void shutdown() {
    Vm.step();
    closed = true;
    end.happened = active == 0;
    Vm.release(end);
  }

  @Override
  public List<Runnable> shutdownNow() {
    shutdown();
    List<Runnable> dropped = new ArrayList<>();
    for (; queue != null; queue = queue.next) {
      dropped.add(queue.task);
    }
    for (Hand hand = hands; hand != null; hand = hand.next) {
      hand.interrupted = true;
      Vm.release(hand);
    }
    return dropped;
  }

  @Override
  public boolean isShutdown() {
    Vm.step();
    return closed;
  }

  @Override
  public boolean isTerminated() {
    return end.hasHappened();
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    return end.awaitFor(Gate.limit(time, unit));
  }
}
