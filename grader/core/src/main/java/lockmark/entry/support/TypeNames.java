package lockmark.entry.support;

import org.jspecify.annotations.Nullable;

/** TypeNames by name, and Java's widening of primitive values. */
final class TypeNames {
  private TypeNames() {}

  static Class<?> named(String name) throws ClassNotFoundException {
    return switch (name) {
      case "boolean" -> boolean.class;
      case "byte" -> byte.class;
      case "char" -> char.class;
      case "short" -> short.class;
      case "int" -> int.class;
      case "long" -> long.class;
      case "float" -> float.class;
      case "double" -> double.class;
      case "void" -> void.class;
      case "[Ljava.lang.String;" -> String[].class;
      default -> Class.forName(name);
    };
  }

  /** The value as one of that type. A value that does not fit fails the test. */
  static @Nullable Object widen(@Nullable Object value, Class<?> type) {
    if (!type.isPrimitive() && (value == null || type.isInstance(value))) {
      return value;
    }
    if ((type == boolean.class && value instanceof Boolean)
        || (type == char.class && value instanceof Character)
        || (type == byte.class && value instanceof Byte)) {
      return value;
    }
    Object numeric = value instanceof Character letter ? Integer.valueOf(letter) : value;
    if (numeric instanceof Number number) {
      boolean fits = number instanceof Byte || number instanceof Short;
      if (fits && type == short.class) {
        return number.shortValue();
      }
      fits |= number instanceof Integer;
      if (fits && type == int.class) {
        return number.intValue();
      }
      fits |= number instanceof Long;
      if (fits && type == long.class) {
        return number.longValue();
      }
      fits |= number instanceof Float;
      if (fits && type == float.class) {
        return number.floatValue();
      }
      fits |= number instanceof Double;
      if (fits && type == double.class) {
        return number.doubleValue();
      }
    }
    throw new AssertionError(
        "the argument " + CaseText.of(value) + " cannot be passed as " + type.getName());
  }
}
