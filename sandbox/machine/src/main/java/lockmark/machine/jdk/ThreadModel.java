package lockmark.machine.jdk;

import java.time.Duration;
import lockmark.api.Workers;
import org.jspecify.annotations.Nullable;

/** {@code Thread}, for the harness's workers. */
class ThreadModel {
  /** The machine reads this field by its position. */
  final int number;

  boolean permit;
  boolean interrupted;
  private @Nullable String name;

  /** {@code LongAdder} finds this field by its name. */
  int threadLocalRandomProbe;

  private ThreadModel(int number) {
    this.number = number;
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
    }
    return was;
  }

  @SuppressWarnings("NamedLikeContextualKeyword") // the JDK's name
  static void yield() {}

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
    return interrupted;
  }

  long getId() {
    return Workers.FIRST_THREAD_ID + number;
  }

  long threadId() {
    return getId();
  }

  String getName() {
    return name != null ? name : "Thread-".concat(Integer.toString(number));
  }

  boolean isAlive() {
    return true;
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
    return 0x1b6d_3586 + 0x0123_4567 * (number % 64);
  }

  @Override
  public String toString() {
    return "Thread[".concat(getName()).concat(",5,main]");
  }

  void setName(String name) {
    this.name = name;
  }
}
