package lockmark.machine.jdk.internal;

import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Types;

/** {@code jdk.internal.reflect.Reflection}. */
final class ReflectionPatch {
  private ReflectionPatch() {}

  @Replaces
  static Class<?> getCallerClass() {
    return Types.caller(2);
  }

  @Replaces
  static int getClassAccessFlags(Class<?> type) {
    return Types.modifiers(type);
  }

  @Replaces
  static boolean areNestMates(Class<?> first, Class<?> second) {
    return first.getName().split("\\$", -1)[0].equals(second.getName().split("\\$", -1)[0]);
  }
}
