package lockmark.machine.jdk;

/** {@code SplittableRandom}. */
final class SplittableRandomModel extends RandomModel {
  SplittableRandomModel() {}

  SplittableRandomModel(long seed) {}

  SplittableRandomModel split() {
    return this;
  }
}
