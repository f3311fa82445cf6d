package lockmark.machine.jdk.thread;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import lockmark.api.Subject;
import lockmark.api.Workers;
import lockmark.machine.jdk.vm.Members;
import lockmark.machine.jdk.vm.Monitors;
import lockmark.machine.jdk.vm.Original;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Threads;
import lockmark.machine.jdk.vm.Time;
import lockmark.machine.jdk.vm.Values;
import lockmark.machine.state.Part;
import org.jspecify.annotations.Nullable;

/**
 * What the JVM does for a {@code Thread}: starting, ending, sleeping and being looked at. Starting
 * and joining are one step each, where the JDK's take the thread's monitor as well.
 */
public final class ThreadPatch {
  static final int ALIVE = 1;
  private static final int ENDED = 2;

  /** The JDK's fields. Newer ones keep the last three elsewhere. */
  public int threadLocalRandomProbe;

  volatile boolean interrupted;
  @Nullable Object parkBlocker;
  long tid;
  int priority;
  @Nullable Runnable target;
  @Nullable ThreadGroup group;

  int life;
  int machineNumber;
  boolean hasPermit;
  boolean isDying;

  private ThreadPatch() {}

  private Thread self() {
    return (Thread) (Object) this;
  }

  /** Before the constructor of a harness's thread, which copies its own priority. */
  void attach(int number) {
    priority = Thread.NORM_PRIORITY;
    machineNumber = Math.max(0, number);
  }

  /**
   * After it. A program's main thread has a negative number, and is the only one that is no daemon.
   */
  void beginAttached(int number) {
    self().setDaemon(number >= 0);
    tid = number < 0 ? 1 : Workers.FIRST_THREAD_ID + number;
    life = ALIVE;
  }

  /** Where the machine begins to construct the submission. */
  static void construct(Class<?> adapter, int population, int[] arguments) throws Throwable {
    Subject subject =
        (Subject)
            requireNonNull(
                requireNonNull(Members.staticInvoker(adapter, "<init>()V")).apply(null, null));
    Values.setSubject(subject);
    subject.create(population, arguments);
  }

  /** Where it begins a program's {@code main}, whose thread then ends like any other. */
  static long liveAsMain(Subject subject, int operation) throws Throwable {
    long result = subject.call(operation, 0, 0, 0, 0);
    ((ThreadPatch) (Object) Threads.current()).endLife();
    return result;
  }

  /** Where it begins a scenario's {@code interrupt}. */
  static long interruptAsCall(Thread other) {
    other.interrupt();
    return Subject.NOTHING;
  }

  /** Where it begins a thread that the program has started. */
  static void live(ThreadPatch thread) {
    try {
      Runnable body = thread.self();
      body.run();
    } catch (Throwable thrown) {
      thread.isDying = true;
      try {
        thread.self().getUncaughtExceptionHandler().uncaughtException(thread.self(), thrown);
      } catch (Throwable ofHandler) {
        Threads.uncaught(ofHandler);
      }
    }
    thread.endLife();
  }

  private void endLife() {
    Scheduler.stepToRelease(this, Part.LIFE);
    life = ENDED;
    target = null;
    group = null;
    hasPermit = false;
    Scheduler.release(this, Part.LIFE);
    if (Monitors.isInUse(this)) {
      synchronized (this) {
        notifyAll();
      }
    }
  }

  @Replaces
  void start() {
    launchThread();
  }

  private void launchThread() {
    if (life == 0) {
      Scheduler.stepToRelease(this, Part.LIFE);
    }
    if (life != 0) {
      throw new IllegalThreadStateException();
    }
    machineNumber = Threads.spawn(this, self().isDaemon());
    life = ALIVE;
  }

  /** Containers serve thread dumps and structured concurrency, neither of which the machine has. */
  @Replaces(value = "start", since = 19)
  void startIn(Container container) {
    launchThread();
  }

  @Replaces
  static Thread currentThread() {
    return Threads.current();
  }

  @Replaces(since = 19)
  static Thread currentCarrierThread() {
    return Threads.current();
  }

  @Replaces("yield")
  static void giveWay() {
    Scheduler.yielded();
  }

  @Replaces
  static boolean holdsLock(Object object) {
    return Monitors.isHeld(object);
  }

  @Replaces
  static void sleep(long millis) throws InterruptedException {
    sleep(millis, 0);
  }

  @Replaces
  static void sleep(long millis, int nanos) throws InterruptedException {
    if (millis < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    } else if (nanos < 0 || nanos > 999_999) {
      throw new IllegalArgumentException("nanosecond timeout value out of range");
    }
    Waits.sleep(Waits.nanosOf(millis, nanos));
  }

  @Replaces(since = 19)
  static void sleep(Duration duration) throws InterruptedException {
    if (!duration.isNegative()) {
      Waits.sleep(TimeUnit.NANOSECONDS.convert(duration));
    }
  }

  @Replaces
  void interrupt() {
    interrupted = true;
  }

  @Replaces
  boolean isAlive() {
    return currentLife() == ALIVE;
  }

  private int currentLife() {
    if (self() != Threads.current()) {
      Scheduler.stepToRead(this, Part.LIFE);
      if (life == ENDED) {
        Scheduler.acquire(this, Part.LIFE);
      }
    }
    return life;
  }

  @Original("getStackTrace")
  private native StackTraceElement[] ownStackTrace();

  /**
   * The machine cannot give another thread's stack. JUnit asks for it only to adorn the failure of
   * a test that has timed out, and that failure must not be lost.
   */
  @Replaces
  StackTraceElement[] getStackTrace() {
    if (self() != Threads.current()) {
      for (StackTraceElement frame : new Throwable().getStackTrace()) {
        if (frame.getClassName().startsWith("org.junit.")) {
          return new StackTraceElement[0];
        } else if (!frame.getClassName().startsWith("java.lang.")) {
          break;
        }
      }
    }
    StackTraceElement[] trace = ownStackTrace();
    // The JDK's method and this one are both on the stack, under one name.
    return self() == Threads.current() ? Arrays.copyOfRange(trace, 1, trace.length) : trace;
  }

  @Original("join")
  private native void joinByMonitor(long millis) throws InterruptedException;

  @Replaces
  void join(long millis) throws InterruptedException {
    long nanos = Waits.limitOrForever(millis);
    if (Monitors.isHeld(this)) {
      joinByMonitor(millis);
      return;
    }
    Waits.begin(nanos, false);
    do {
      if (nanos != Time.FOREVER || life == 0 || Threads.isInterrupted()) {
        Scheduler.step(this, Part.LIFE);
      } else {
        Scheduler.stepToSynchronize(this, Part.LIFE);
      }
    } while (Scheduler.blockedUnless(
        life != ALIVE || Threads.isInterrupted() || Time.mayRunOut(), this, Scheduler.NOBODY));
    boolean interrupts = life == ALIVE && Threads.isInterrupted();
    if (life == ENDED) {
      Scheduler.acquire(this, Part.LIFE);
    } else if (life == ALIVE && !interrupts) {
      Time.runOut();
      Scheduler.note("gives up: the time is over");
    }
    Time.stopTimer();
    if (interrupts) {
      Waits.checkInterrupt();
    }
  }

  @Replaces
  @SuppressWarnings("EnumOrdinal") // a primitive can only give a number
  Thread.State getState() {
    Thread.State state = stateOfLife();
    if (state != Thread.State.RUNNABLE || self() == Threads.current()) {
      return state;
    }
    Scheduler.showWaits();
    return Thread.State.values()[Threads.statusOf(machineNumber)];
  }

  /** The JDK itself only asks whether a thread has started or ended. */
  @Replaces(since = 19)
  Thread.State threadState() {
    return stateOfLife();
  }

  private Thread.State stateOfLife() {
    int now = currentLife();
    return now == ALIVE
        ? Thread.State.RUNNABLE
        : now == ENDED ? Thread.State.TERMINATED : Thread.State.NEW;
  }

  @Replaces(since = 19)
  static Thread[] getAllThreads() {
    return living();
  }

  static Thread[] living() {
    Scheduler.showWaits();
    Scheduler.stepToSynchronize(Threads.current(), Part.LIFE);
    return Arrays.stream(Threads.alive())
        .filter(thread -> ((ThreadPatch) (Object) thread).life == ALIVE)
        .toArray(Thread[]::new);
  }

  @Replaces(until = 18)
  static long nextThreadID() {
    return Threads.nextId();
  }

  @Replaces(until = 18)
  static int nextThreadNum() {
    return Threads.nextName();
  }

  @Replaces(since = 19)
  static String genThreadName() {
    return "Thread-".concat(Integer.toString(Threads.nextName()));
  }

  /** {@code Thread.ThreadIdentifiers}, whose counter lies outside the heap. */
  static final class Identifiers {
    private Identifiers() {}

    @Replaces(since = 19)
    static long next() {
      return Threads.nextId();
    }
  }

  /** Only a name for {@code jdk.internal.vm.ThreadContainer}. */
  static final class Container {
    private Container() {}
  }
}
