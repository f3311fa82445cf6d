package lockmark.machine.jdk.util;

import lockmark.machine.jdk.vm.Replaces;

/** The native methods of {@code Adler32}. */
final class Adler32Patch {
  private static final int MODULUS = 65_521;

  private Adler32Patch() {}

  @Replaces
  static int update(int sums, int value) {
    int low = ((sums & 0xffff) + (value & 0xff)) % MODULUS;
    return ((sums >>> 16) + low) % MODULUS << 16 | low;
  }

  @Replaces
  static int updateBytes(int sums, byte[] bytes, int from, int length) {
    int result = sums;
    for (int i = 0; i < length; i++) {
      result = update(result, bytes[from + i]);
    }
    return result;
  }
}
