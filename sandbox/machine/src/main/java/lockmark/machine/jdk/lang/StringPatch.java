package lockmark.machine.jdk.lang;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Values;

/** {@code String}. */
final class StringPatch {
  private StringPatch() {}

  @Replaces
  String intern() {
    return Values.intern(this);
  }
}
