package lockmark.harness.load;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;

/**
 * What metered code calls in place of the JDK's random numbers. Each worker has one fixed stream,
 * so a fault that needs a rare number shows in every grading or in none.
 */
public final class Dice {
  private Dice() {}

  private static RandomGenerator instead(RandomGenerator asked) {
    return Thread.currentThread() instanceof Worker worker ? worker.dice : asked;
  }

  @Hooks.Replaces(of = {Math.class, StrictMath.class})
  public static double random() {
    return nextDouble(ThreadLocalRandom.current());
  }

  @Hooks.Replaces(
      of = {Random.class, ThreadLocalRandom.class, SplittableRandom.class},
      instance = true)
  public static boolean nextBoolean(RandomGenerator asked) {
    return instead(asked).nextBoolean();
  }

  @Hooks.Replaces(
      of = {Random.class, ThreadLocalRandom.class, SplittableRandom.class},
      instance = true)
  public static int nextInt(RandomGenerator asked) {
    return instead(asked).nextInt();
  }

  @Hooks.Replaces(
      of = {Random.class, ThreadLocalRandom.class, SplittableRandom.class},
      instance = true)
  public static int nextInt(RandomGenerator asked, int bound) {
    return instead(asked).nextInt(bound);
  }

  @Hooks.Replaces(
      of = {Random.class, ThreadLocalRandom.class, SplittableRandom.class},
      instance = true)
  public static int nextInt(RandomGenerator asked, int origin, int bound) {
    return instead(asked).nextInt(origin, bound);
  }

  @Hooks.Replaces(
      of = {Random.class, ThreadLocalRandom.class, SplittableRandom.class},
      instance = true)
  public static long nextLong(RandomGenerator asked) {
    return instead(asked).nextLong();
  }

  @Hooks.Replaces(
      of = {Random.class, ThreadLocalRandom.class, SplittableRandom.class},
      instance = true)
  public static long nextLong(RandomGenerator asked, long bound) {
    return instead(asked).nextLong(bound);
  }

  @Hooks.Replaces(
      of = {Random.class, ThreadLocalRandom.class, SplittableRandom.class},
      instance = true)
  public static float nextFloat(RandomGenerator asked) {
    return instead(asked).nextFloat();
  }

  @Hooks.Replaces(
      of = {Random.class, ThreadLocalRandom.class, SplittableRandom.class},
      instance = true)
  public static double nextDouble(RandomGenerator asked) {
    return instead(asked).nextDouble();
  }
}
