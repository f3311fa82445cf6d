package lockmark.bind;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Which of the submission's types can carry a number or an item. */
final class CarrierTypes {
  static final Type OBJECT = Type.getObjectType("java/lang/Object");
  static final Type STRING = Type.getObjectType("java/lang/String");
  static final Type NUMBER = Type.getObjectType("java/lang/Number");
  static final Type INTEGER = Type.getObjectType("java/lang/Integer");
  static final Type BOOLEAN = Type.getObjectType("java/lang/Boolean");
  static final Type TIME_UNIT = Type.getObjectType("java/util/concurrent/TimeUnit");
  static final Type OPTIONAL = Type.getObjectType("java/util/Optional");
  static final Type OPTIONAL_INT = Type.getObjectType("java/util/OptionalInt");
  static final Type OPTIONAL_LONG = Type.getObjectType("java/util/OptionalLong");

  private static final Map<Type, Type> UNBOXED =
      Map.of(
          INTEGER,
          Type.INT_TYPE,
          Type.getType(Long.class),
          Type.LONG_TYPE,
          Type.getType(Short.class),
          Type.SHORT_TYPE,
          Type.getType(Float.class),
          Type.FLOAT_TYPE,
          Type.getType(Double.class),
          Type.DOUBLE_TYPE);

  private static final Set<Type> GENERAL =
      Set.of(
          OBJECT,
          NUMBER,
          Type.getType(Comparable.class),
          Type.getObjectType("java/io/Serializable"));

  private CarrierTypes() {}

  static Type unboxed(Type type) {
    return UNBOXED.getOrDefault(type, type);
  }

  static boolean isNumeric(Type type) {
    return UNBOXED.containsValue(unboxed(type));
  }

  /** Whether it is {@code int}, {@code long} or the box of one. */
  static boolean isWhole(Type type) {
    return unboxed(type).equals(Type.INT_TYPE) || unboxed(type).equals(Type.LONG_TYPE);
  }

  /** Whether any boxed number is one. */
  static boolean isGeneral(Type type) {
    return GENERAL.contains(type);
  }

  static boolean isOptional(Type type) {
    return type.equals(OPTIONAL) || type.equals(OPTIONAL_INT) || type.equals(OPTIONAL_LONG);
  }

  static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  /** Whether an item of this type can be made without the submission's help. */
  static boolean isPlain(Type type) {
    return isNumeric(type) || isGeneral(type) || type.equals(STRING);
  }

  /** How to make a submission's own kind of item: best, by the shortest that takes a number. */
  static Optional<Routine> itemConstructor(Type type, Outlines outlines) {
    Outline outline = type.getSort() == Type.OBJECT ? outlines.own(type.getInternalName()) : null;
    if (outline == null || !outline.isConcrete()) {
      return Optional.empty();
    }
    return outline.constructors().stream()
        .filter(c -> !c.is(Opcodes.ACC_PRIVATE))
        .min(
            Comparator.comparing(
                    (Routine c) -> c.parameters().stream().noneMatch(CarrierTypes::isPlain))
                .thenComparing(
                    c -> c.parameters().stream().anyMatch(p -> isReference(p) && !isPlain(p)))
                .thenComparingInt(c -> c.parameters().size()));
  }

  static String simpleName(Type type) {
    String name = type.getClassName();
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
  }

  static boolean samePackage(String first, String second) {
    return first
        .substring(0, first.lastIndexOf('/') + 1)
        .equals(second.substring(0, second.lastIndexOf('/') + 1));
  }
}
