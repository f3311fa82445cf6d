package lockmark.machine.jdk.lang;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Types;
import lockmark.machine.state.Sizes;

/** {@code Runtime}. A grade must not depend on the computer, so its figures are fixed. */
final class RuntimePatch {
  private static final int PROCESSORS = 4;

  private RuntimePatch() {}

  @Replaces
  int availableProcessors() {
    return Types.seesOneProcessor(Types.caller(1)) ? 1 : PROCESSORS;
  }

  @Replaces
  long maxMemory() {
    return Sizes.HEAP;
  }

  @Replaces
  long totalMemory() {
    return Sizes.HEAP;
  }

  @Replaces
  long freeMemory() {
    return Sizes.HEAP / 2;
  }
}
