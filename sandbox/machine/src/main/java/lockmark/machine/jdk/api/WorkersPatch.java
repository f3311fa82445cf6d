package lockmark.machine.jdk.api;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Threads;

/** {@link lockmark.api.Workers}. */
final class WorkersPatch {
  private WorkersPatch() {}

  @Replaces
  static int id() {
    return Threads.number();
  }
}
