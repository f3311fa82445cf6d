package lockmark.machine.jdk.api;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Scheduler;

/** {@link lockmark.api.Guard}. */
final class GuardPatch {
  private GuardPatch() {}

  @Replaces
  static void deny(String what) {
    Scheduler.breach(what);
  }

  @Replaces
  static void decline(String member) {
    Scheduler.unmodelled(member);
  }
}
