package lockmark.machine.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.code.StandIns;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Makes objects, and carries values between the machine and the real JVM. */
final class Heap {
  private static final int MAX_ARRAY = 1 << 22;
  private static final long[] NO_SLOTS = {};

  private final Turn turn;
  private final Map<Object, Long> interned = new HashMap<>();

  Heap(Turn turn) {
    this.turn = turn;
  }

  Obj get(long ref) {
    return turn.state.get(ref);
  }

  Obj edit(long ref) {
    return turn.building && Ref.isPermanent(ref) ? turn.permanent.get(ref) : turn.state.edit(ref);
  }

  /** The object, which the program is about to use. */
  Obj use(long ref, Frame frame) {
    if (ref == 0) {
      throw raise("java/lang/NullPointerException", null, frame);
    }
    return get(ref);
  }

  long add(Obj object) {
    object.birth = turn.birth;
    return turn.building ? turn.permanent.add(object) : turn.state.add(object);
  }

  long newObject(Klass type, Frame frame) {

    return add(new Obj(type, frame.site().origin(type), new long[type.fields.size()]));
  }

  long newArray(Klass type, int length, Frame frame) {
    if (length < 0) {
      throw raise("java/lang/NegativeArraySizeException", Integer.toString(length), frame);
    } else if (length > 16 * MAX_ARRAY || turn.state.isTooLarge()) {
      throw Misconduct.outOfMemory(frame);
    } else if (length > MAX_ARRAY) {
      throw new Unmodelled("an array of " + length + " elements");
    }
    return add(new Obj(type, frame.site().origin(type), new long[length]));
  }

  /** An exception as the JVM itself would throw it. */
  Thrown raise(String type, @Nullable String message, Frame frame) {
    Klass exception = turn.classes.named(type);
    long ref = newObject(exception, frame);
    get(ref).slots[exception.field("detailMessage").slot()] = wrap(message);
    return new Thrown(ref);
  }

  /** Marks the value, and all that it leads to, as within reach of other threads. */
  void publish(long value) {
    if (!needsPublishing(value)) {
      return;
    }
    Deque<Obj> pending = new ArrayDeque<>();
    pending.push(share(value));
    while (!pending.isEmpty()) {
      for (long slot : pending.pop().slots) {
        if (needsPublishing(slot)) {
          pending.push(share(slot));
        }
      }
    }
  }

  private boolean needsPublishing(long value) {
    return Ref.is(value) && !Ref.isPermanent(value) && !get(value).shared;
  }

  private Obj share(long ref) {
    Obj object = edit(ref);
    turn.tally.allocations += object.type.realm == Realm.STUDENT ? 1 : 0;
    object.shared = true;
    return object;
  }

  long mirror(Klass type) {
    if (type.mirror == 0) {
      type.mirror = turn.permanent.add(holding(turn.classes.named("java/lang/Class"), type));
    }
    return type.mirror;
  }

  Klass mirrored(long ref) {
    return (Klass) requireNonNull(get(ref).value);
  }

  /** A value from a class file's constant pool. */
  long constant(Object value) {
    if (value instanceof Type type) {
      return mirror(turn.classes.of(type));
    } else if (value instanceof String text) {
      return intern(text);
    } else if (value instanceof Number number) {
      return bits(number);
    }
    throw new Unmodelled("a constant of type " + value.getClass().getSimpleName());
  }

  /** How the machine holds the primitive that this box holds. */
  static long bits(Object box) {
    if (box instanceof Double number) {
      return Double.doubleToRawLongBits(number);
    } else if (box instanceof Float number) {
      return Float.floatToRawIntBits(number);
    } else if (box instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return box instanceof Character letter ? letter : ((Number) box).longValue();
  }

  /** The real box for a primitive whose descriptor is that letter. */
  static Object box(char type, long bits) {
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

  @SuppressWarnings("EnumOrdinal") // the interpreted Enum needs its own field filled
  long intern(Object value) {
    Long ref = interned.get(value);
    if (ref == null) {
      Obj object = holding(value);
      if (value instanceof Enum<?> constant) {
        object.slots[object.type.field("name").slot()] = intern(constant.name());
        object.slots[object.type.field("ordinal").slot()] = constant.ordinal();
      }
      ref = turn.permanent.add(object);
      interned.put(value, ref);
    }
    return ref;
  }

  /**
   * The machine's object for an instance of a value class. Boxes are cached as the JDK caches them.
   */
  long wrap(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    boolean integral =
        value instanceof Integer
            || value instanceof Long
            || value instanceof Short
            || value instanceof Byte
            || value instanceof Character;
    boolean cached =
        value instanceof Boolean
            || value instanceof Enum<?>
            || (integral && bits(value) >= -128 && bits(value) <= 127);
    return cached ? intern(value) : add(holding(value));
  }

  private Obj holding(Object value) {
    String name = Type.getInternalName(value.getClass());
    if (!StandIns.isValueClass(name)) {
      throw new Unmodelled("a JDK method that returns a " + value.getClass().getName());
    }
    return holding(turn.classes.named(name), value);
  }

  private static Obj holding(Klass type, Object value) {
    var object =
        new Obj(
            type,
            type.staticsOrigin,
            value instanceof Enum<?> ? new long[type.fields.size()] : NO_SLOTS);
    object.value = value;
    return object;
  }

  String text(long ref) {
    return (String) requireNonNull(get(ref).value);
  }
}
