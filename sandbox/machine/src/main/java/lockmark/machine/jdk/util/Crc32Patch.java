package lockmark.machine.jdk.util;

import lockmark.machine.jdk.vm.Replaces;

/** The native methods of {@code CRC32}. */
final class Crc32Patch {
  private static final int POLYNOMIAL = 0xedb8_8320;

  private Crc32Patch() {}

  @Replaces
  static int update(int crc, int value) {
    int bits = ~crc ^ (value & 0xff);
    for (int i = 0; i < Byte.SIZE; i++) {
      bits = bits >>> 1 ^ (POLYNOMIAL & -(bits & 1));
    }
    return ~bits;
  }

  @Replaces
  static int updateBytes0(int crc, byte[] bytes, int from, int length) {
    int sum = crc;
    for (int i = 0; i < length; i++) {
      sum = update(sum, bytes[from + i]);
    }
    return sum;
  }
}
