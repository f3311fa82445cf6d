package lockmark.machine.jdk.internal;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Time;
import lockmark.machine.state.Epoch;

/** {@code jdk.internal.misc.VM}, of a JVM that has started. */
final class VmPatch {
  private static final int SYSTEM_BOOTED = 4;

  static int initLevel;

  private VmPatch() {}

  @Replaces("<clinit>")
  static void boot() {
    initLevel = SYSTEM_BOOTED;
  }

  /** The nanoseconds since that second of the epoch. */
  @Replaces
  static long getNanoTimeAdjustment(long second) {
    return (Epoch.MILLIS - second * 1000) * 1_000_000 + (Time.nanos() - Epoch.NANOS);
  }
}
