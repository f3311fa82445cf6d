package lockmark.machine.jdk.internal;

import java.lang.ref.Cleaner;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Types;

/** {@code CleanerFactory}, whose cleaner has no thread. */
final class CleanerFactoryPatch {
  private CleanerFactoryPatch() {}

  @Replaces
  static Cleaner cleaner() {
    return (Cleaner) Types.allocate(Cleaner.class);
  }
}
