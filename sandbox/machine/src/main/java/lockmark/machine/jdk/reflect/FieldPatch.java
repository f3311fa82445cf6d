package lockmark.machine.jdk.reflect;

import lockmark.machine.jdk.vm.Members;
import lockmark.machine.jdk.vm.Replaces;
import org.jspecify.annotations.Nullable;

/** {@code Field}. */
@SuppressWarnings("NullAway.Init") // the JDK's fields
final class FieldPatch {
  private Class<?> clazz;
  private String name;
  private Class<?> type;
  private int modifiers;

  private FieldPatch() {}

  @Replaces
  @Nullable Object get(@Nullable Object holder) throws Throwable {
    Reflected.checkReceiver(clazz, modifiers, holder);
    return Members.getter(clazz, name).apply(holder, null);
  }

  @Replaces
  void set(@Nullable Object holder, @Nullable Object value) throws Throwable {
    Reflected.checkReceiver(clazz, modifiers, holder);
    Reflected.check(type, value);
    Members.setter(clazz, name).apply(holder, new @Nullable Object[] {value});
  }
}
