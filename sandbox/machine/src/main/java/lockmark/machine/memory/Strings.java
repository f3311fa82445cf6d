package lockmark.machine.memory;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import lockmark.machine.code.Field;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import lockmark.machine.state.Scope;
import lockmark.machine.step.CurrentStep;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * A {@code String} of the program's holds a real one, so that the real JVM can run its pure
 * methods. The JDK's bytecode sees the fields that it expects, which are derived on demand.
 */
public final class Strings {
  private static final long[] NO_SLOTS = {};
  private static final int UTF16 = 1;

  private final CurrentStep current;
  private final Heap heap;
  private final Map<String, Long> interned = new HashMap<>();
  public final Klass type;

  public Strings(CurrentStep current, Heap heap) {
    this.current = current;
    this.heap = heap;
    type = current.classes.named("java/lang/String");
  }

  public long make(@Nullable String text) {
    return text == null ? 0 : heap.add(holding(text));
  }

  public long intern(@Nullable String text) {
    return text == null
        ? 0
        : interned.computeIfAbsent(text, key -> current.permanent.add(holding(key)));
  }

  private Obj holding(String text) {
    var object = new Obj(type, type.staticsOrigin, NO_SLOTS);
    object.value = text;
    return object;
  }

  public String text(long ref) {
    return (String) requireNonNull(heap.use(ref).value);
  }

  /** A value from a class file's constant pool. */
  public long constant(Object value) {
    if (value instanceof Type constant && constant.getSort() != Type.METHOD) {
      return heap.mirror(current.classes.of(constant));
    } else if (value instanceof String text) {
      return intern(text);
    } else if (value instanceof Number number) {
      return Boxes.bits(number);
    }
    throw new Unmodelled("a constant of type " + value.getClass().getSimpleName());
  }

  /** One of the JDK's constructors has filled the fields in; from now on they are derived. */
  public void seal(long ref) {
    if (heap.get(ref).value != null) {
      return;
    }
    long[] bytes = heap.elements(heap.peek(ref, "value"));
    boolean wide = heap.peek(ref, "coder") == UTF16;
    char[] letters = new char[wide ? bytes.length / 2 : bytes.length];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (char) (wide ? (bytes[2 * i] & 0xff) | bytes[2 * i + 1] << 8 : bytes[i] & 0xff);
    }
    Obj string = heap.edit(ref);
    string.value = new String(letters);
    string.slots = NO_SLOTS;
  }

  /** A field of a sealed string. */
  public long field(long ref, Field field, Frame frame) {
    if (field.type() != '[' && !field.name().equals("coder")) {
      return 0; // the hash, which is not known yet
    }
    Obj string = Ref.isPermanent(ref) ? current.permanent.get(ref) : heap.get(ref);
    long[] parts = string.slots.length > 0 ? string.slots : derive(ref, frame);
    return parts[field.type() == '[' ? 0 : 1];
  }

  private long[] derive(long ref, Frame frame) {
    String text = text(ref);
    boolean wide = false;
    for (int i = 0; i < text.length(); i++) {
      wide |= text.charAt(i) > 0xff;
    }
    long[] bytes = new long[wide ? 2 * text.length() : text.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (wide ? text.charAt(i / 2) >> (i % 2 * 8) : text.charAt(i));
    }
    boolean wasBuilding = current.building;
    current.building = Ref.isPermanent(ref);
    long array = heap.newArray(current.classes.named("[B"), bytes, frame);
    current.building = wasBuilding;
    heap.spread(Scope.GLOBAL, array);
    Obj string = Ref.isPermanent(ref) ? current.permanent.get(ref) : heap.edit(ref);
    string.slots = new long[] {array, wide ? UTF16 : 0};
    return string.slots;
  }
}
