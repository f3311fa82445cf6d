package lockmark.harness.stress;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.api.Subject;
import lockmark.api.Workers;
import lockmark.harness.context.Context;
import lockmark.harness.stress.CallList.Thrown;
import lockmark.harness.stress.StressSample.Instance;
import lockmark.harness.watch.Halt;
import lockmark.harness.watch.Watchdog;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.StressScenario;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import org.jspecify.annotations.Nullable;

/**
 * One scenario under jcstress, with a deadline.
 *
 * <p>jcstress builds and closes samples on any of its threads, but never while an actor is in one.
 * That work is done as worker 0, one thread at a time. The scenario's threads are played by the
 * same two real threads throughout, since a submission may remember who called it.
 */
final class StressTrial {
  private static final InheritableThreadLocal<StressTrial> CURRENT = new InheritableThreadLocal<>();

  /** What jcstress may take for its checks before the run, and for its last batch. */
  private static final long GRACE = TimeUnit.MILLISECONDS.toNanos(750);

  private final Supplier<Subject> subjects;
  private final int[] arguments;
  private final boolean reuse;
  private final CallList setup;
  private final CallList[] lanes;
  private final CallList closing;
  private final AtomicReferenceArray<Thread> actors = new AtomicReferenceArray<>(2);
  private final AtomicLong constructed = new AtomicLong();
  private @Nullable Instance reused;
  private volatile @Nullable Thread alone;
  private volatile @Nullable Throwable constructorThrew;
  private volatile boolean over;

  /** With {@code reuse}, all samples run on one object. */
  StressTrial(Context context, StressScenario scenario, Supplier<Subject> subjects, boolean reuse) {
    this.subjects = subjects;
    this.reuse = reuse;
    Plan plan = context.plan();
    arguments = scenario.arguments().stream().mapToInt(Integer::intValue).toArray();
    setup = new CallList(plan, 0, scenario.setup(), context.empty());
    closing = new CallList(plan, 0, scenario.after(), context.empty());
    lanes =
        IntStream.range(0, 2)
            .mapToObj(id -> new CallList(plan, id, scenario.threads().get(id), context.empty()))
            .toArray(CallList[]::new);
  }

  /** The trial that started the calling thread: jcstress passes nothing to a test's constructor. */
  static StressTrial current() {
    return requireNonNull(CURRENT.get());
  }

  /** How many samples had each result. */
  Map<SampleResult, Long> run(Class<?> test, int millis) throws Halt {
    var task =
        new FutureTask<>(
            () -> {
              CURRENT.set(this);
              return Jcstress.run(test, millis);
            });
    var runner = new Thread(task, "jcstress");
    runner.setDaemon(true);
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis) + GRACE;
    runner.start();
    try {
      Watchdog.await(
          Stage.STRESS,
          () -> {
            if (System.nanoTime() - deadline > 0) {
              over = true;
            }
            // After a throw, the other thread may wait for ever.
            return task.isDone() || hasFault();
          },
          this::running,
          () -> constructed.get() + all().mapToLong(CallList::callsEnded).sum());
      if (hasFault()) {
        throw new Halt(StageResult.inconclusive("a call threw, which ended the run"));
      }
      Map<SampleResult, Long> counts = task.get();
      counts.keySet().removeIf(result -> result.closing() == SampleResult.VOID);
      return counts;
    } catch (ExecutionException e) {
      throw new Halt(StageResult.inconclusive("jcstress could not run: " + e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Halt(StageResult.inconclusive("the run was interrupted"));
    } finally {
      over = true;
    }
  }

  /** Nobody, until both actors have had the chance to begin: one alone may rightly wait. */
  private List<? extends Thread> running() {
    Thread only = alone;
    if (only != null) {
      return List.of(only);
    }
    Thread first = actors.get(0);
    Thread second = actors.get(1);
    return first == null || second == null ? List.of() : List.of(first, second);
  }

  StressSample newSample() {
    return new StressSample(this, over ? null : instance());
  }

  private synchronized @Nullable Instance instance() {
    if (reused != null) {
      return reused;
    }
    int id = beginAlone();
    try {
      Subject subject = subjects.get();
      subject.create(2, arguments.clone());
      constructed.incrementAndGet();
      for (int step = 0; step < setup.length(); step++) {
        if (!setup.call(subject, step)) {
          return null;
        }
      }
      var instance = new Instance(subject);
      reused = reuse ? instance : null;
      return instance;
    } catch (Throwable t) {
      constructorThrew = t;
      return null;
    } finally {
      endAlone(id);
    }
  }

  long close(Subject subject) {
    if (closing.length() == 0) {
      return 0;
    }
    synchronized (this) {
      int id = beginAlone();
      try {
        return over ? SampleResult.VOID : closing.record(subject);
      } finally {
        endAlone(id);
      }
    }
  }

  private int beginAlone() {
    int id = Workers.id();
    Workers.become(0);
    alone = Thread.currentThread();
    return id;
  }

  private void endAlone(int id) {
    alone = null;
    Workers.become(id);
  }

  /** Makes the calling thread that worker, unless it belongs to one of jcstress's own checks. */
  boolean admits(int worker) {
    Thread thread = Thread.currentThread();
    if (!Jcstress.isActor(thread)) {
      return false;
    }
    if (actors.getPlain(worker) == null) {
      Workers.become(worker);
      actors.set(worker, thread);
    }
    return true;
  }

  boolean isOver() {
    return over;
  }

  CallList lane(int worker) {
    return lanes[worker];
  }

  CallList closing() {
    return closing;
  }

  private boolean hasFault() {
    return constructorThrew != null || !faults().isEmpty();
  }

  @Nullable Throwable constructorThrew() {
    return constructorThrew;
  }

  /** The throws of calls that must return. */
  List<Thrown> faults() {
    return all().map(CallList::fault).filter(Objects::nonNull).toList();
  }

  /** The throws that the specification may or may not have. */
  List<Thrown> recordedThrows() {
    return all().flatMap(lane -> lane.thrown().stream()).toList();
  }

  private Stream<CallList> all() {
    return Stream.of(setup, lanes[0], lanes[1], closing);
  }
}
