package lockmark.machine.jdk;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import lockmark.api.Workers;
import org.jspecify.annotations.Nullable;

/** {@code Thread}: one of the harness's workers, or one that the program makes. */
class ThreadModel implements Runnable {
  private static final int UNSTARTED = -1;

  /** What a thread of the program's has, and a worker has not. */
  private static final class Life extends Event {
    @Nullable Runnable target;
    Thread.@Nullable UncaughtExceptionHandler handler;
  }

  /** The machine reads this field by its position. */
  int number;

  boolean permit;
  boolean interrupted;
  private @Nullable String name;

  /** {@code LongAdder} finds this field by its name. */
  int threadLocalRandomProbe;

  private final @Nullable Life life;

  ThreadModel() {
    this(null, null);
  }

  ThreadModel(@Nullable Runnable target) {
    this(target, null);
  }

  ThreadModel(String name) {
    this(null, name);
  }

  ThreadModel(@Nullable Runnable target, @Nullable String name) {
    number = UNSTARTED;
    threadLocalRandomProbe = 1;
    this.name = name;
    life = new Life();
    life.target = target;
  }

  private ThreadModel(int number) {
    this.number = number;
    life = null;
    threadLocalRandomProbe = number + 1;
  }

  static ThreadModel worker(int number) {
    return new ThreadModel(number);
  }

  static ThreadModel currentThread() {
    return Vm.current();
  }

  static void checkInterrupt() throws InterruptedException {
    if (interrupted()) {
      throw new InterruptedException();
    }
  }

  static boolean interrupted() {
    boolean was = Vm.current().interrupted;
    if (was) {
      Vm.current().interrupted = false;
      Vm.acquire(Vm.current(), false);
    }
    return was;
  }

  @SuppressWarnings("NamedLikeContextualKeyword") // the JDK's name
  static void yield() {
    Vm.yielded();
  }

  static void onSpinWait() {}

  static void sleep(long millis) throws InterruptedException {
    sleep(millis, 0);
  }

  static void sleep(Duration time) throws InterruptedException {
    checkInterrupt();
    Vm.sleep(time.toNanos());
  }

  static void sleep(long millis, int nanos) throws InterruptedException {
    if (millis < 0 || nanos < 0 || nanos > 999_999) {
      throw new IllegalArgumentException("timeout value out of range");
    }
    checkInterrupt();
    Vm.sleep(Math.min(millis, Integer.MAX_VALUE) * 1_000_000 + nanos);
  }

  static boolean holdsLock(Object object) {
    return Monitor.of(object).isHeld();
  }

  void interrupt() {
    Vm.step();
    interrupted = true;
    Vm.release(this);
  }

  boolean isInterrupted() {
    if (interrupted) {
      Vm.acquire(this, false);
    }
    return interrupted;
  }

  void start() {
    Vm.stepBeforeRelease();
    if (number != UNSTARTED) {
      throw new IllegalThreadStateException();
    }
    launch(this);
  }

  static void launch(ThreadModel thread) {
    thread.number = Vm.spawn(thread);
    Vm.note("starts thread ".concat(Integer.toString(thread.number)));
  }

  /** Where the machine begins a started thread. */
  static void live(ThreadModel thread) {
    Life life = Objects.requireNonNull(thread.life);
    try {
      thread.run();
    } catch (RuntimeException | Error thrown) {
      if (life.handler == null) {
        throw thrown;
      }
      life.handler.uncaughtException((Thread) (Object) thread, thrown);
    } finally {
      Vm.stepBeforeRelease();
      life.target = null;
      life.announce();
    }
  }

  @Override
  public void run() {
    if (life != null && life.target != null) {
      life.target.run();
    }
  }

  final void join() throws InterruptedException {
    join(0);
  }

  final void join(long millis) throws InterruptedException {
    if (number != UNSTARTED) {
      (life == null ? new Event() : life)
          .awaitFor(millis == 0 ? Gate.FOREVER : Gate.limit(millis, TimeUnit.MILLISECONDS));
    }
  }

  void setUncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler) {
    if (life != null) {
      life.handler = handler;
    }
  }

  Thread.UncaughtExceptionHandler getUncaughtExceptionHandler() {
    return life != null && life.handler != null ? life.handler : (thread, thrown) -> {};
  }

  static ThreadModel startVirtualThread(Runnable target) {
    var thread = new ThreadModel(target);
    thread.start();
    return thread;
  }

  void setDaemon(boolean daemon) {}

  long getId() {
    return life == null ? Workers.FIRST_THREAD_ID + number : Vm.identityHash(this);
  }

  long threadId() {
    return getId();
  }

  String getName() {
    return name != null ? name : "Thread-".concat(Integer.toString(number));
  }

  boolean isAlive() {
    return life == null || (number != UNSTARTED && !life.hasHappened());
  }

  boolean isDaemon() {
    return true;
  }

  boolean isVirtual() {
    return false;
  }

  int getPriority() {
    return Thread.NORM_PRIORITY;
  }

  void setPriority(int priority) {}

  @Override
  @SuppressWarnings(
      "EqualsHashCode") // equality stays identity; the hash must not depend on the schedule
  public int hashCode() {
    return life != null ? Vm.identityHash(this) : 0x1b6d_3586 + 0x0123_4567 * (number % 64);
  }

  @Override
  public String toString() {
    return "Thread[".concat(getName()).concat(",5,main]");
  }

  void setName(String name) {
    this.name = name;
  }
}
