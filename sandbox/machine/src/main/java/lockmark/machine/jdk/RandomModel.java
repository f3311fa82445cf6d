package lockmark.machine.jdk;

/**
 * {@code Random}. Every generator draws from the calling thread's one stream, whatever its seed.
 */
class RandomModel implements java.util.random.RandomGenerator {
  RandomModel() {}

  RandomModel(long seed) {}

  void setSeed(long seed) {}

  @Override
  public long nextLong() {
    return Vm.random(-1);
  }

  @Override
  public long nextLong(long bound) {
    return nextLong(0, bound);
  }

  @Override
  public long nextLong(long origin, long bound) {
    if (origin >= bound) {
      throw new IllegalArgumentException(
          origin == 0 ? "bound must be positive" : "bound must be greater than origin");
    }
    return origin + Vm.random(bound - origin);
  }

  @Override
  public int nextInt() {
    return (int) nextLong(Integer.MIN_VALUE, Integer.MAX_VALUE + 1L);
  }

  @Override
  public int nextInt(int bound) {
    return (int) nextLong(0, bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return (int) nextLong(origin, bound);
  }

  @Override
  public boolean nextBoolean() {
    return Vm.random(2) == 1;
  }

  @Override
  public double nextDouble() {
    return Vm.random(1L << 53) * 0x1p-53;
  }

  @Override
  public double nextDouble(double bound) {
    return nextDouble() * bound;
  }

  @Override
  public double nextDouble(double origin, double bound) {
    return origin + nextDouble(bound - origin);
  }

  @Override
  public float nextFloat() {
    return Vm.random(1 << 24) * 0x1p-24f;
  }
}
