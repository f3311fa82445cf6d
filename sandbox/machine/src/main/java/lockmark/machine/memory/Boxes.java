package lockmark.machine.memory;

import java.util.List;
import lockmark.machine.code.Klass;
import lockmark.machine.state.Obj;
import org.jspecify.annotations.Nullable;

/**
 * Between the machine's numbers and the real JVM's boxes. A type is the first letter of its
 * descriptor.
 */
public final class Boxes {
  private static final String TYPES = "ZBCSIJFD";
  private static final List<String> NAMES =
      List.of(
          "java/lang/Boolean",
          "java/lang/Byte",
          "java/lang/Character",
          "java/lang/Short",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Float",
          "java/lang/Double");

  private Boxes() {}

  /** How the machine holds the primitive that this box holds. */
  public static long bits(Object box) {
    if (box instanceof Double number) {
      return Double.doubleToRawLongBits(number);
    } else if (box instanceof Float number) {
      return Float.floatToRawIntBits(number);
    } else if (box instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return box instanceof Character letter ? letter : ((Number) box).longValue();
  }

  /** The real box for a primitive. */
  public static Object box(char type, long bits) {
    return switch (type) {
      case 'Z' -> Boolean.valueOf(bits != 0);
      case 'B' -> Byte.valueOf((byte) bits);
      case 'C' -> Character.valueOf((char) bits);
      case 'S' -> Short.valueOf((short) bits);
      case 'I' -> Integer.valueOf((int) bits);
      case 'F' -> Float.valueOf(Float.intBitsToFloat((int) bits));
      case 'D' -> Double.valueOf(Double.longBitsToDouble(bits));
      default -> Long.valueOf(bits);
    };
  }

  /** The low bits of the number, as the machine holds a value of that type. */
  public static long narrow(char type, long bits) {
    return switch (type) {
      case 'Z' -> bits & 1;
      case 'B' -> (byte) bits;
      case 'C' -> (char) bits;
      case 'S' -> (short) bits;
      case 'I', 'F' -> (int) bits;
      default -> bits;
    };
  }

  /** The type that instances of the class box, or 'L' if it is no box. */
  public static char typeOf(Klass box) {
    int at = NAMES.indexOf(box.name);
    return at < 0 ? 'L' : TYPES.charAt(at);
  }

  public static String classOf(char type) {
    return NAMES.get(TYPES.indexOf(type));
  }

  /** The real string or box that the object stands for; null if it is neither. */
  public static @Nullable Object valueOf(Obj object) {
    char type = typeOf(object.type);
    return type != 'L'
        ? box(type, object.slots[0])
        : object.value instanceof String text ? text : null;
  }
}
