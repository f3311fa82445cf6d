package lockmark.machine.jdk.internal;

import lockmark.machine.jdk.vm.Replaces;

/** {@code AtomicLong}, which asks whether the processor can swap eight bytes. */
final class AtomicLongPatch {
  private AtomicLongPatch() {}

  @Replaces(value = "VMSupportsCS8", until = 21)
  static boolean swapsLongs() {
    return true;
  }
}
