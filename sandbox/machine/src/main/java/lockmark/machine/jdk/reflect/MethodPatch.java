package lockmark.machine.jdk.reflect;

import java.lang.reflect.InvocationTargetException;
import lockmark.machine.jdk.vm.Replaces;
import org.jspecify.annotations.Nullable;

/** {@code Method}. */
@SuppressWarnings("NullAway.Init") // the JDK's fields
final class MethodPatch {
  private Class<?> clazz;
  private int slot;
  private int modifiers;
  private Class<?>[] parameterTypes;

  private MethodPatch() {}

  @Replaces
  @Nullable Object invoke(@Nullable Object receiver, @Nullable Object @Nullable [] arguments)
      throws InvocationTargetException {
    Reflected.checkReceiver(clazz, modifiers, receiver);
    return Reflected.call(clazz, slot, parameterTypes, receiver, arguments);
  }
}
