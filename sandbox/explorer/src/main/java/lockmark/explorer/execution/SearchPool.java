package lockmark.explorer.execution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a check's searches on several cores, with the same results on any number of them.
 *
 * <p>A machine learns as it searches, so a result depends on what its machine searched before. The
 * searches are therefore dealt to a fixed number of machines in a fixed way, and only which of
 * those run at the same moment depends on the cores. Results are taken in the searches' order. The
 * first ones stay on the main machine, so that a quick verdict costs no other.
 */
public final class SearchPool {
  private static final int MACHINES = 4;

  /**
   * The main machine does this much work before others are started, which takes about as long as
   * starting them.
   */
  private static final long WORK_ON_MAIN = 20_000;

  private static final long STACK_BYTES = 16L << 20;

  /** Thrown inside a search whose result is no longer wanted. */
  static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Cancelled() {
      super(null, null, false, false);
    }
  }

  private final Target main;
  private final @Nullable Target[] siblings = new Target[MACHINES];

  SearchPool(Target main) {
    this.main = main;
  }

  /** The tasks' results, up to and including the first that is the last one wanted. */
  public <R> List<R> run(List<Function<Target, R>> tasks, Predicate<R> isLast) {
    List<R> results = new ArrayList<>();
    while (results.size() < tasks.size()) {
      boolean shares =
          main.work() > WORK_ON_MAIN && results.size() + 1 < tasks.size() && main.maySplit();
      if (shares) {
        results.addAll(new Round<>(tasks.subList(results.size(), tasks.size()), isLast).run());
        break;
      }
      R result = runOn(main, tasks.get(results.size()));
      results.add(result);
      if (isLast.test(result)) {
        break;
      }
    }
    return results;
  }

  /**
   * Task {@code i} runs on machine {@code i % MACHINES}, after the earlier ones of that machine.
   */
  private final class Round<R> {
    private final List<Function<Target, R>> tasks;
    private final Predicate<R> isLast;
    private final List<FutureTask<R>> futures = new ArrayList<>();
    private final boolean[] started;

    Round(List<Function<Target, R>> tasks, Predicate<R> isLast) {
      this.tasks = tasks;
      this.isLast = isLast;
      started = new boolean[tasks.size()];
      for (int i = 0; i < tasks.size(); i++) {
        int index = i;
        futures.add(new FutureTask<>(() -> runOn(sibling(index % MACHINES), tasks.get(index))));
      }
    }

    List<R> run() {
      int cores = Math.min(Math.min(main.cores, MACHINES), tasks.size());
      List<Thread> threads =
          Stream.generate(() -> new Thread(null, this::work, "search", STACK_BYTES))
              .limit(cores)
              .toList();
      threads.forEach(Thread::start);
      List<R> results = new ArrayList<>();
      boolean whole = false;
      try {
        for (FutureTask<R> future : futures) {
          results.add(resultOf(future));
          if (isLast.test(results.get(results.size() - 1))) {
            return results;
          }
        }
        whole = true;
        return results;
      } finally {
        end(threads, whole);
      }
    }

    /**
     * How far the machines got past the last result is a matter of timing, so they are then
     * dropped.
     */
    private void end(List<Thread> threads, boolean whole) {
      main.cancelled.set(!whole);
      try {
        for (Thread thread : threads) {
          thread.join();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
      main.cancelled.set(false);
      if (whole) {
        Arrays.stream(siblings).filter(Objects::nonNull).forEach(main::learnCoverage);
      } else {
        Arrays.fill(siblings, null);
      }
    }

    private void work() {
      for (int task = claim(); task >= 0; task = claim()) {
        futures.get(task).run();
        if (main.cores == 1 && endsRound(futures.get(task))) {
          return;
        }
      }
    }

    private boolean endsRound(FutureTask<R> future) {
      try {
        return isLast.test(resultOf(future));
      } catch (RuntimeException | Error e) {
        return true; // the main thread gets it from the future too
      }
    }

    /**
     * The first task whose machine is free; or -1, as the threads that hold the others will go on
     * with them.
     */
    private synchronized int claim() {
      for (int task = 0; task < started.length && !main.cancelled.get(); task++) {
        if (!started[task] && (task < MACHINES || futures.get(task - MACHINES).isDone())) {
          started[task] = true;
          return task;
        }
      }
      return -1;
    }
  }

  private static <R> R runOn(Target target, Function<Target, R> task) {
    try {
      return target.restarting(task);
    } finally {
      target.releaseMemory();
    }
  }

  private Target sibling(int number) {
    Target sibling = siblings[number];
    if (sibling == null) {
      sibling = main.sibling();
      siblings[number] = sibling;
    }
    sibling.fineClock = main.fineClock;
    return sibling;
  }

  private static <R> R resultOf(FutureTask<R> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
