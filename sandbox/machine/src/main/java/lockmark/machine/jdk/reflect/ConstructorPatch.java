package lockmark.machine.jdk.reflect;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import lockmark.machine.jdk.vm.Replaces;
import org.jspecify.annotations.Nullable;

/** {@code Constructor}. */
@SuppressWarnings("NullAway.Init") // the JDK's fields
final class ConstructorPatch {
  private Class<?> clazz;
  private int slot;
  private Class<?>[] parameterTypes;

  private ConstructorPatch() {}

  @Replaces
  @Nullable Object newInstanceWithCaller(
      @Nullable Object @Nullable [] arguments, boolean checksAccess, @Nullable Class<?> caller)
      throws InstantiationException, InvocationTargetException {
    if (Modifier.isAbstract(clazz.getModifiers())) {
      throw new InstantiationException();
    }
    return Reflected.call(clazz, slot, parameterTypes, null, arguments);
  }
}
