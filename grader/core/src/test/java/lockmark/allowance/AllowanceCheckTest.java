package lockmark.allowance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lockmark.protocol.result.Finding;
import lockmark.reach.Reach;
import lockmark.reach.Sample;
import lockmark.shape.Allowance;
import lockmark.shape.Allowance.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowanceCheckTest {

  private static List<Finding> check(Level level, String members) {
    return AllowanceCheck.run(
        Sample.of(members).reach(), new Allowance(level, List.of(), List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      NOTHING | volatile field v | volatile int v; int op() { return v; }
      REGISTERS | AtomicLong.incrementAndGet() | LongSupplier s = new AtomicLong()::incrementAndGet; void op() {}
      REGISTERS | AtomicInteger.getAndSet() | class A extends AtomicInteger {} A a = new A(); int op() { return a.getAndSet(1); }
      REGISTERS | VarHandle.compareAndSet() | VarHandle h; void op() { h.compareAndSet(this, 0, 1); }
      REGISTERS | attemptMark() | AtomicMarkableReference<S> r; void op() { r.attemptMark(this, true); }
      ATOMICS | on op() | synchronized void op() { notifyAll(); }
      ATOMICS | block | void op() { synchronized (this) {} }
      ATOMICS | ReentrantLock.lock() | Lock l = new ReentrantLock(); void op() { l.lock(); l.unlock(); }
      ATOMICS | LockSupport.park() | void op() { LockSupport.park(); }
      ATOMICS | Vector.add() | List<S> l = new Vector<>(); int op() { l.add(this); return l.size(); }
      MONITORS | ConcurrentLinkedQueue.poll() | Queue<S> q = new ConcurrentLinkedQueue<>(); S op() { return q.poll(); }
      MONITORS | ConcurrentHashMap | Set<S> s = Collections.newSetFromMap(new ConcurrentHashMap<>()); void op() { s.add(this); }
      MONITORS | ReentrantReadWriteLock | ReadWriteLock l = new ReentrantReadWriteLock(); void op() { l.readLock().lock(); }
      MONITORS | LongAdder.increment() | LongAdder a = new LongAdder(); long op() { a.increment(); return a.sum(); }
      ATOMICS | LongAdder.increment() | LongAdder[] a = {new LongAdder()}; long op() { a[0].increment(); return Long.parseLong("" + a[0].sum()); }
      ATOMICS | LongAdder.increment() | LongAdder a = new LongAdder(); long op() { a.increment(); LongSupplier s = a::sum; return s.getAsLong(); }
      ATOMICS | Stack.push() | Stack<S> kept; S op() { Stack<S> s = new Stack<>(); s.push(this); Stack<S> old = kept; keep(s); return old.pop(); } void keep(Stack<S> s) { kept = s; }
      ATOMICS | Stack.pop() | Supplier<S> top; S() { Stack<S> s = new Stack<>(); top = () -> s.pop(); } S op() { return top.get(); }
      ATOMICS | Stack.pop() | Stack<S> s = new Stack<>(); ThreadLocal<Stack<S>> t = ThreadLocal.withInitial(() -> s); S op() { return t.get().pop(); }
      ATOMICS | Vector.size() | List<List<S>> all = List.of(new Vector<>()); int op() { return all.get(0).size(); }
      ATOMICS | ReentrantReadWriteLock | Lock l; S() { ReadWriteLock both = new ReentrantReadWriteLock(); l = both.writeLock(); } void op() { l.lock(); }
      ATOMICS | Semaphore | Semaphore s = new Semaphore(1); void op() { s.acquireUninterruptibly(); }
      ATOMICS | ConcurrentHashMap | Map<S, S> m = new ConcurrentHashMap<>(); int n; void op() { m.compute(this, (k, v) -> { n++; return v; }); }
      ATOMICS | on initialValue() | int n; ThreadLocal<S> t = new ThreadLocal<>() { protected synchronized S initialValue() { n++; return null; } }; void op() { t.get(); }
      MONITORS | synchronizedList() | List<S> l = Collections.synchronizedList(new ArrayList<>()); void op() { l.clear(); }
      MONITORS | parallelStream() | long op() { return List.of(1).parallelStream().count(); }
      MONITORS | Thread.start() | void op() { new Thread() {}.start(); }
      """)
  void forbids(Level level, String named, String members) {
    assertThat(check(level, members))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains(named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      REGISTERS | AtomicIntegerArray a = new AtomicIntegerArray(2); void op() { a.lazySet(0, a.get(1)); }
      REGISTERS | void op() throws Exception { LockSupport.parkNanos(ThreadLocalRandom.current().nextInt()); TimeUnit.SECONDS.sleep(0); throw new TimeoutException(); }
      REGISTERS | Lock l = new ReentrantLock(); Condition c = l.newCondition(); void op() {}
      REGISTERS | List<S> unused = new Vector<>(); List<S> l = new ArrayList<>(); void op() { l.clear(); }
      REGISTERS | AtomicInteger n = new AtomicInteger(); ThreadLocal<Integer> id = ThreadLocal.withInitial(n::getAndIncrement); void op() { id.get(); }
      REGISTERS | int n; ThreadLocal<Integer> id = new ThreadLocal<>() { protected synchronized Integer initialValue() { return n++; } }; void op() { id.get(); }
      REGISTERS | class Semaphore { void acquire() {} } void op() { new Semaphore().acquire(); }
      REGISTERS | int op() { Stack<Integer> s = new Stack<>(); fill(s); int n = 0; for (int i : s) n += i; return n + s.pop(); } void fill(List<Integer> l) { l.add(1); }
      REGISTERS | ThreadLocal<Stack<S>> t = ThreadLocal.withInitial(Stack::new); S op() { return t.get().pop(); }
      REGISTERS | ThreadLocal<List<S>> t = new ThreadLocal<>() { protected List<S> initialValue() { return new Vector<>(); } }; S op() { return t.get().get(0); }
      REGISTERS | int op() { AtomicInteger n = new AtomicInteger(); List.of(1).forEach(i -> n.addAndGet(i)); return n.get(); }
      REGISTERS | static AtomicLong calls = new AtomicLong(); void op() { System.out.println("call " + calls.incrementAndGet() + "."); } long calls() { return calls.get(); }
      REGISTERS | LongAdder[] spins = {new LongAdder()}; void op() { spins[0].add(2); }
      REGISTERS | Queue<String> log = new ConcurrentLinkedQueue<>(); Queue<S> own = new ArrayDeque<>(); S op() { log.add("op"); return own.poll(); }
      REGISTERS | static class P { int n = 1; } ThreadLocal<P> t = new ThreadLocal<>() { protected synchronized P initialValue() { return new P(); } }; void op() { t.get(); }
      ATOMICS | void op() { new AtomicInteger().getAndIncrement(); List.of(1).stream().count(); }
      MONITORS | Lock l = new ReentrantLock(); Condition c = l.newCondition(); void op() { l.lock(); c.signal(); new Stack<S>().pop(); }
      """)
  void allows(Level level, String members) {
    assertThat(check(level, members)).isEmpty();
  }

  @Test
  void namesTheCallThatIsOnTheForbiddenClass() {
    String members =
        """
        List<S> plain = new ArrayList<>(), locked = new Vector<>();
        int op() { plain.add(this);
          return locked.size(); }""";
    assertThat(check(Level.ATOMICS, members))
        .extracting(finding -> finding.line() + ": " + finding.message())
        .containsExactly("3: the code uses Vector.size(), which takes a lock inside the JDK");
  }

  @Test
  void seesOperationsInheritedFromTheJdk() {
    Reach reach = Sample.ofClass("\nclass S extends ReentrantLock {}", "lock").reach();
    assertThat(AllowanceCheck.run(reach, new Allowance(Level.ATOMICS, List.of(), List.of())))
        .extracting(finding -> finding.file() + ":" + finding.line())
        .containsExactly("S.java:2");
  }

  @Test
  void theListsOverrideTheLevel() {
    Reach reach =
        Sample.of("void op() { new Semaphore(1).release();\n new AtomicLong().addAndGet(1); }")
            .reach();
    Allowance allowance =
        new Allowance(
            Level.ATOMICS,
            List.of("java.util.concurrent.Semaphore"),
            List.of("java.util.concurrent.atomic.*#add*"));
    assertThat(AllowanceCheck.run(reach, allowance))
        .extracting(finding -> finding.line() + ": " + finding.message())
        .containsExactly(
            "2: the code uses AtomicLong.addAndGet(), which this assignment rules out");
  }
}
