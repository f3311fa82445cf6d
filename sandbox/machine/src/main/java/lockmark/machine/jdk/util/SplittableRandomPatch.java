package lockmark.machine.jdk.util;

import lockmark.machine.jdk.vm.Original;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Values;

/** {@code SplittableRandom}, whose seed comes from the thread's own stream unless it is given. */
final class SplittableRandomPatch {
  private SplittableRandomPatch() {}

  @Original("<init>")
  private native void constructSeeded(long seed);

  @Replaces("<init>")
  void construct() {
    constructSeeded(Values.random(0));
  }
}
