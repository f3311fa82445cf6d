package lockmark.machine.jdk.util;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import lockmark.machine.jdk.vm.Original;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Types;
import lockmark.machine.jdk.vm.Values;
import org.jspecify.annotations.Nullable;

/**
 * {@code Random}. One with a seed runs as the JDK wrote it. One without draws from the thread's own
 * stream and keeps no state, so that a loop which backs off at random still comes back to a state
 * that the search knows.
 */
final class RandomPatch {
  private @Nullable AtomicLong seed;

  private RandomPatch() {}

  /** Whether the generator's numbers are the machine's to pick. */
  static boolean isFree(Object generator) {
    return !Types.isOfProgram(Types.of(generator))
        && (Values.randomIsMaximal()
            || generator instanceof ThreadLocalRandom
            || (generator instanceof RandomPatch random && random.seed == null));
  }

  @Original("<init>")
  private native void constructSeeded(long value);

  @Replaces("<init>")
  void construct() {
    if (Types.isOfProgram(Types.of(this))) {
      constructSeeded(Values.random(0));
    }
  }

  @Original("setSeed")
  private native void setSeeded(long value);

  @Replaces
  void setSeed(long value) {
    if (seed == null) {
      seed = new AtomicLong();
    }
    setSeeded(value);
  }

  @Original("next")
  private native int nextSeeded(int bits);

  @Replaces
  int next(int bits) {
    return isFree(this) ? (int) Values.random(1L << bits) : nextSeeded(bits);
  }

  @Original("nextInt")
  private native int nextSeededInt(int bound);

  @Replaces
  int nextInt(int bound) {
    return bound > 0 && isFree(this) ? (int) Values.random(bound) : nextSeededInt(bound);
  }

  @Original("nextGaussian")
  private native double nextSeededGaussian();

  /** The JDK's method draws until it gets a small number. */
  @Replaces
  double nextGaussian() {
    return Values.randomIsMaximal() ? RandomSupportPatch.FAR_OUT : nextSeededGaussian();
  }
}
