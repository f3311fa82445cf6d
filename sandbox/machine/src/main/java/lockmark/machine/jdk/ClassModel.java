package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** {@code Class}, without reflection. */
final class ClassModel {
  private ClassModel() {}

  static Class<?> forName(String name) {
    Class<?> type = Types.named(name);
    Types.initialize(type);
    return type;
  }

  static Class<?> forName(String name, boolean initialize, @Nullable ClassLoader loader) {
    return forName(name);
  }

  String getName() {
    return Types.name(this);
  }

  String getTypeName() {
    return getName();
  }

  String getCanonicalName() {
    return getName().replace('$', '.');
  }

  String getSimpleName() {
    return Types.simpleName(this);
  }

  @Nullable Class<?> getSuperclass() {
    return Types.parent(this);
  }

  @Nullable Class<?> getComponentType() {
    return Types.component(this);
  }

  @Nullable Class<?> componentType() {
    return Types.component(this);
  }

  boolean isArray() {
    return Types.component(this) != null;
  }

  boolean isPrimitive() {
    return Types.isPrimitive(this);
  }

  boolean isAssignableFrom(Class<?> other) {
    return Types.isSubtype(other, this);
  }

  boolean isInstance(@Nullable Object object) {
    return object != null && Types.isSubtype(Types.of(object), this);
  }

  @Nullable Object cast(@Nullable Object object) {
    if (object != null && !isInstance(object)) {
      throw new ClassCastException(getName());
    }
    return object;
  }

  Object[] getEnumConstants() {
    return Types.constants(this);
  }

  /** Assertions are off, as they are on the real JVM. */
  boolean desiredAssertionStatus() {
    return false;
  }

  @Override
  public String toString() {
    return isPrimitive() ? getName() : "class ".concat(getName());
  }

  String getPackageName() {
    return getName().substring(0, Math.max(0, getName().lastIndexOf('.')));
  }

  boolean isEnum() {
    return Enum.class.equals(Types.parent(this));
  }
}
