package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** What models ask about classes. Each {@code type} is a {@code Class}. */
final class Types {
  private Types() {}

  static native Class<?> of(Object object);

  static native Class<?> named(String name);

  /** The class whose method called the one that calls this. */
  static native Class<?> caller(Object ignored);

  static native int length(Object array);

  static native String name(Object type);

  static native String simpleName(Object type);

  static native @Nullable Class<?> parent(Object type);

  static native @Nullable Class<?> component(Object type);

  static native boolean isSubtype(Object type, Object other);

  static native boolean isPrimitive(Object type);

  static native Object newArray(Object type, int length);

  static native void initialize(Object type);

  static native Enum<?>[] constants(Object type);

  static native int slot(Object type, String field);

  /** The first letter of the field's descriptor or, without a field, of the array's elements'. */
  static native char letter(Object type, @Nullable String field);
}
