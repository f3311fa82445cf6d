package lockmark.machine.jdk.util;

import lockmark.machine.jdk.thread.ThreadPatch;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Threads;
import lockmark.machine.jdk.vm.Values;

/** {@code ThreadLocalRandom}, which draws from the thread's own stream. */
@SuppressWarnings("NullAway.Init") // the JDK's field
final class ThreadLocalRandomPatch {
  private static ThreadLocalRandomPatch instance;

  private ThreadLocalRandomPatch() {}

  @Replaces
  static ThreadLocalRandomPatch current() {
    return instance;
  }

  /** The concurrent classes spread their contention by this number. */
  @Replaces
  static void localInit() {
    ((ThreadPatch) (Object) Threads.current()).threadLocalRandomProbe =
        (Threads.number() + 1) * 0x9e37_79b9;
  }

  @Replaces
  static int nextSecondarySeed() {
    return (int) Values.random(0) | Integer.MIN_VALUE >>> 15;
  }

  @Replaces
  long nextSeed() {
    return Values.random(0);
  }

  @Replaces
  int nextInt() {
    return (int) Values.random(1L << Integer.SIZE) + Integer.MIN_VALUE;
  }

  @Replaces
  long nextLong() {
    return Values.random(-1);
  }

  @Replaces
  boolean nextBoolean() {
    return Values.random(2) == 1;
  }
}
