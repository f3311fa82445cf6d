package lockmark.machine.jdk.api;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Values;

/** {@code lockmark.api.Cases}. */
final class CasesPatch {
  private CasesPatch() {}

  @Replaces
  static void describe(String text) {
    Values.describeCase(text);
  }
}
