package lockmark.machine.jdk.util;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Values;

/** {@code Math} and {@code StrictMath}. */
final class MathPatch {
  private MathPatch() {}

  @Replaces
  static double random() {
    return Values.random(1L << 53) * 0x1p-53;
  }
}
