package lockmark.harness.stress;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import lockmark.api.Subject;
import lockmark.harness.context.Context;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.Job;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Operation.Value;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.StressScenario;
import lockmark.protocol.plan.Workload;

/** Small programs and plans for the stages that run on real threads. */
public final class Specimens {
  public static final List<Call> LOCK_ROUND = List.of(Call.of("lock"), Call.of("unlock"));

  private Specimens() {}

  /** A program without set-up. */
  public abstract static class Plain implements Subject {
    @Override
    public void create(int threads, int[] arguments) {}
  }

  public static class GoodLock extends Plain {
    private final Semaphore permit = new Semaphore(1);

    @Override
    public long call(int operation, int thread, int a, int b, int c) throws Exception {
      if (operation == 0) {
        permit.acquire();
      } else {
        permit.release();
      }
      return NOTHING;
    }
  }

  /** Hands out ids of its own, and has room for two. */
  public static class OwnIdLock extends GoodLock {
    static final AtomicInteger NEXT = new AtomicInteger();
    static final ThreadLocal<Integer> ID = ThreadLocal.withInitial(NEXT::getAndIncrement);

    @Override
    public long call(int operation, int thread, int a, int b, int c) throws Exception {
      Objects.checkIndex(ID.get(), 2);
      return super.call(operation, thread, a, b, c);
    }
  }

  public static class SleepyLock extends GoodLock {
    @Override
    public long call(int operation, int thread, int a, int b, int c) throws Exception {
      Thread.sleep(200);
      return super.call(operation, thread, a, b, c);
    }
  }

  public static class ThrowingLock extends GoodLock {
    @Override
    public long call(int operation, int thread, int a, int b, int c) throws Exception {
      if (operation == 1) {
        throw new IllegalMonitorStateException("not mine");
      }
      return super.call(operation, thread, a, b, c);
    }
  }

  public static class GoodCounter extends Plain {
    private final AtomicInteger count = new AtomicInteger();

    @Override
    public long call(int operation, int thread, int a, int b, int c) {
      return count.getAndIncrement();
    }
  }

  public static class StuckCounter extends Plain {
    @Override
    public long call(int operation, int thread, int a, int b, int c) {
      return 0;
    }
  }

  public static class GoodBarrier implements Subject {
    private CyclicBarrier barrier;

    @Override
    public void create(int threads, int[] arguments) {
      barrier = new CyclicBarrier(threads);
    }

    @Override
    public long call(int operation, int thread, int a, int b, int c) throws Exception {
      barrier.await();
      return NOTHING;
    }
  }

  /** The specification of a lock with that many permits. */
  public static class Permits {
    private int free;

    public Permits(int free) {
      this.free = free;
    }

    public boolean canLock() {
      return free > 0;
    }

    public void lock() {
      free--;
    }

    public void unlock() {
      free++;
    }
  }

  /** The specification of a counter. */
  public static class Count {
    private int count;

    public int next() {
      return count++;
    }
  }

  public static Context lock(Class<? extends Subject> submission) {
    return context(
        Model.EXCLUSION,
        List.of(operation("lock", "unlock"), operation("unlock", null)),
        new StressScenario(List.of(1), List.of(), List.of(LOCK_ROUND, LOCK_ROUND), List.of()),
        submission,
        new Specification(Permits.class));
  }

  public static Context counter(Class<? extends Subject> submission) {
    List<Call> once = List.of(Call.of("next"));
    return context(
        Model.OBJECT,
        List.of(new Operation("next", List.of(), Value.NUMBER, null)),
        new StressScenario(List.of(), once, List.of(once, once), once),
        submission,
        new Specification(Count.class));
  }

  public static Context barrier(Class<? extends Subject> submission) {
    List<Call> twice = List.of(Call.of("await"), Call.of("await"));
    return context(
        Model.BARRIER,
        List.of(operation("await", null)),
        new StressScenario(List.of(), List.of(), List.of(twice, twice), List.of()),
        submission,
        null);
  }

  private static Operation operation(String name, String releasedBy) {
    return new Operation(name, List.of(), Value.NOTHING, releasedBy);
  }

  private static Context context(
      Model model,
      List<Operation> operations,
      StressScenario scenario,
      Class<?> submission,
      Specification specification) {
    boolean lockstep = model == Model.BARRIER;
    var workload =
        new Workload(
            List.of(),
            List.of(),
            List.of(scenario.threads().get(0)),
            lockstep,
            lockstep ? 2 : 1,
            8,
            0.05);
    var plan =
        new Plan(
            model,
            List.of(),
            operations,
            null,
            List.of(),
            null,
            List.of(),
            List.of(scenario),
            workload,
            false,
            false);
    return Context.of(
        new Job(plan, program(submission), null, false, 2), specification, Outcome.NULL, null);
  }

  public static Program program(Class<?> adapter) {
    Map<String, byte[]> classes = new HashMap<>();
    for (Class<?> type = adapter; type != Object.class; type = type.getSuperclass()) {
      try (InputStream in =
          type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
        classes.put(type.getName(), in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new Program(classes, adapter.getName(), Map.of());
  }
}
