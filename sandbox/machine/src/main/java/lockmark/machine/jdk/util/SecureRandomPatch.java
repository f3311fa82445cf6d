package lockmark.machine.jdk.util;

import static java.util.Objects.requireNonNull;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Values;

/**
 * {@code SecureRandom}, which is a {@code Random} without a seed. A seed only ever adds to its
 * randomness.
 */
final class SecureRandomPatch {
  private SecureRandomPatch() {}

  @Replaces("<init>")
  void construct() {}

  @Replaces("<init>")
  void construct(byte[] seed) {
    requireNonNull(seed);
  }

  @Replaces
  void setSeed(long seed) {}

  @Replaces
  void setSeed(byte[] seed) {
    requireNonNull(seed);
  }

  @Replaces
  void nextBytes(byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Values.random(0);
    }
  }

  @Replaces
  byte[] generateSeed(int length) {
    if (length < 0) {
      throw new IllegalArgumentException("numBytes cannot be negative");
    }
    byte[] seed = new byte[length];
    nextBytes(seed);
    return seed;
  }
}
