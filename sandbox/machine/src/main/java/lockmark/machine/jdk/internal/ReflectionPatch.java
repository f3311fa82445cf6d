package lockmark.machine.jdk.internal;

import java.lang.reflect.Modifier;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Types;
import org.jspecify.annotations.Nullable;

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

  /**
   * The language's rules of access, among the program's classes. The JDK's code asks modules too.
   */
  @Replaces
  static void ensureMemberAccess(
      Class<?> user, Class<?> owner, @Nullable Class<?> target, int modifiers)
      throws IllegalAccessException {
    boolean allowed =
        !Types.isOfProgram(user)
            || Modifier.isPublic(modifiers)
            || (Modifier.isPrivate(modifiers)
                ? areNestMates(user, owner)
                : user.getPackageName().equals(owner.getPackageName())
                    || (Modifier.isProtected(modifiers) && owner.isAssignableFrom(user)));
    if (!allowed) {
      throw new IllegalAccessException(
          user
              + " cannot access a member of "
              + owner
              + " with modifiers \""
              + Modifier.toString(modifiers)
              + "\"");
    }
  }
}
