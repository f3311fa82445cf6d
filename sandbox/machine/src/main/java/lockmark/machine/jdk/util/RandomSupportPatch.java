package lockmark.machine.jdk.util;

import java.util.random.RandomGenerator;
import lockmark.machine.jdk.vm.Original;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Values;

/** How all of the JDK's generators draw a number within bounds. */
final class RandomSupportPatch {
  /** What stands for the largest number of a distribution that has none. */
  static final double FAR_OUT = 3;

  private RandomSupportPatch() {}

  @Original("boundedNextInt")
  private static native int drawInt(RandomGenerator generator, int bound);

  @Replaces
  static int boundedNextInt(RandomGenerator generator, int bound) {
    return RandomPatch.isFree(generator) ? (int) Values.random(bound) : drawInt(generator, bound);
  }

  @Original("boundedNextInt")
  private static native int drawInt(RandomGenerator generator, int origin, int bound);

  @Replaces
  static int boundedNextInt(RandomGenerator generator, int origin, int bound) {
    return origin < bound && RandomPatch.isFree(generator)
        ? origin + (int) Values.random((long) bound - origin)
        : drawInt(generator, origin, bound);
  }

  @Original("boundedNextLong")
  private static native long drawLong(RandomGenerator generator, long bound);

  @Replaces
  static long boundedNextLong(RandomGenerator generator, long bound) {
    return RandomPatch.isFree(generator) ? Values.random(bound) : drawLong(generator, bound);
  }

  @Original("boundedNextLong")
  private static native long drawLong(RandomGenerator generator, long origin, long bound);

  @Replaces
  static long boundedNextLong(RandomGenerator generator, long origin, long bound) {
    return origin < bound && RandomPatch.isFree(generator)
        ? origin + Values.random(bound - origin)
        : drawLong(generator, origin, bound);
  }

  @Original("computeNextGaussian")
  private static native double drawGaussian(RandomGenerator generator);

  @Replaces
  static double computeNextGaussian(RandomGenerator generator) {
    return Values.randomIsMaximal() ? FAR_OUT : drawGaussian(generator);
  }

  @Original("computeNextExponential")
  private static native double drawExponential(RandomGenerator generator);

  @Replaces
  static double computeNextExponential(RandomGenerator generator) {
    return Values.randomIsMaximal() ? FAR_OUT : drawExponential(generator);
  }
}
