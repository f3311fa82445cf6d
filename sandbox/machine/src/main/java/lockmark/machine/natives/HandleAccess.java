package lockmark.machine.natives;

import java.lang.invoke.WrongMethodTypeException;
import lockmark.machine.code.Klass;
import lockmark.machine.memory.Boxes;
import lockmark.machine.memory.Heap;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Sizes;
import lockmark.machine.step.Thrown;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One call site of an access mode of a {@code VarHandle}. The atomic classes end up here or in
 * {@link UnsafeAccess}.
 */
final class HandleAccess implements Native {
  private static final String WIDENING = "BSIJFD";

  private final Services services;
  private final Heap heap;
  private final AccessMode mode;
  private final char[] parameters;
  private final char result;
  private final int slotField;
  private final int letterField;
  private final int ownerField;
  private final int typeField;
  private final int kindField;
  private final int readOnlyField;
  private final int exactField;
  private final String descriptor;

  private HandleAccess(Services services, AccessMode mode, MethodInsnNode call) {
    this.services = services;
    this.mode = mode;
    heap = services.heap();
    Type[] types = Type.getArgumentTypes(call.desc);
    parameters = new char[types.length];
    for (int i = 0; i < types.length; i++) {
      parameters[i] = letter(types[i]);
    }
    result = letter(Type.getReturnType(call.desc));
    Klass model = services.named(call.owner);
    slotField = model.field("slot").slot();
    letterField = model.field("letter").slot();
    ownerField = model.field("owner").slot();
    typeField = model.field("type").slot();
    kindField = model.field("kind").slot();
    readOnlyField = model.field("readOnly").slot();
    exactField = model.field("exact").slot();
    descriptor = call.desc;
  }

  static char letter(Type type) {
    return type.getSort() >= Type.ARRAY ? 'L' : type.getDescriptor().charAt(0);
  }

  /** Null if the call is no such access. */
  static @Nullable Native of(Services services, MethodInsnNode call) {
    boolean unsafe =
        call.owner.equals("jdk/internal/misc/Unsafe")
            && call.desc.startsWith("(Ljava/lang/Object;J");
    AccessMode mode =
        unsafe || call.owner.equals("java/lang/invoke/VarHandle")
            ? AccessMode.named(services, call.name)
            : null;
    return mode == null
        ? null
        : unsafe ? new UnsafeAccess(services, mode, call) : new HandleAccess(services, mode, call);
  }

  @Override
  public long call(Frame frame, int base) {
    long[] stack = frame.slots;
    long[] handle = heap.use(stack[base]).slots;
    int kind = (int) handle[kindField];
    char type = (char) handle[letterField];
    int coordinates = kind == HandleKind.STATIC_FIELD ? 0 : kind == HandleKind.FIELD ? 1 : 2;
    check(handle, type, coordinates);
    Klass owner = heap.mirrored(handle[ownerField]);
    long ref =
        coordinates == 0
            ? services.calls().statics(owner)
            : cast(requireObject(stack[base + 1]), owner);
    long[] operands = new long[2];
    for (int i = 0, at = base + 1;
        i < parameters.length;
        at += Sizes.of(parameters[i++]) == Long.BYTES ? 2 : 1) {
      if (i >= coordinates) {
        long operand = convert(stack[at], parameters[i], type, frame);
        operands[i - coordinates] =
            type == 'L' ? cast(operand, heap.mirrored(handle[typeField])) : operand;
      }
    }
    long value;
    if (coordinates < 2) {
      value = mode.perform(frame, ref, (int) handle[slotField], type, operands[0], operands[1]);
    } else {
      value =
          onElement(
              frame,
              kind,
              ref,
              (int) convert(stack[base + 2], parameters[1], 'I', frame),
              type,
              operands);
    }
    return services.current().stopped || result == 'V' || mode.givesSuccess
        ? value
        : convert(value, type, result, frame);
  }

  private long requireObject(long ref) {
    heap.use(ref);
    return ref;
  }

  private void check(long[] handle, char type, int coordinates) {
    boolean compares = mode.operation.contains("ompareAnd");
    boolean unsupported =
        (handle[readOnlyField] != 0 && !mode.reads)
            || (mode.operation.equals("getAndAdd") && (type == 'L' || type == 'Z'))
            || (mode.operation.startsWith("getAndBitwise")
                && (type == 'L' || type == 'F' || type == 'D'));
    if (unsupported) {
      throw new Thrown(UnsupportedOperationException.class, null);
    } else if (parameters.length != coordinates + (mode.reads ? 0 : compares ? 2 : 1)
        || (coordinates > 0 && parameters[0] != 'L')
        || (handle[exactField] != 0 && !descriptor.equals(exactDescriptor(handle, coordinates)))) {
      throw new Thrown(
          WrongMethodTypeException.class,
          "the arguments do not fit this VarHandle's " + mode.operation);
    }
  }

  private String exactDescriptor(long[] handle, int coordinates) {
    String value = heap.mirrored(handle[typeField]).descriptor();
    String place =
        coordinates == 0
            ? ""
            : heap.mirrored(handle[ownerField]).descriptor() + (coordinates == 2 ? "I" : "");
    return "("
        + place
        + value.repeat(parameters.length - coordinates)
        + ")"
        + (mode.givesSuccess ? "Z" : mode.operation.equals("set") ? "V" : value);
  }

  private long onElement(Frame frame, int kind, long ref, int index, char type, long[] operands) {
    Obj array = heap.get(ref);
    if (kind != HandleKind.ELEMENT) {
      return UnsafeAccess.acrossElements(
          services, mode, frame, ref, index, type, kind == HandleKind.BIG_ENDIAN_VIEW, operands[0]);
    }
    Heap.checkIndex(array, index);
    if (type == 'L' && !mode.reads) {
      heap.checkStore(array.type, operands[mode.operation.contains("ompareAnd") ? 1 : 0]);
    }
    return mode.perform(
        frame,
        heap.pageOf(ref, array, index),
        Heap.slotOf(array, index),
        type,
        operands[0],
        operands[1]);
  }

  private long cast(long ref, Klass type) {
    if (ref != 0 && !heap.get(ref).type.isSubtypeOf(type)) {
      throw new Thrown(
          ClassCastException.class,
          "Cannot cast " + heap.get(ref).type.binaryName() + " to " + type.binaryName());
    }
    return ref;
  }

  /** Boxing, unboxing and widening, as {@code MethodHandle.asType} does them. */
  private long convert(long value, char from, char to, Frame frame) {
    if (from == to) {
      return value;
    } else if (to == 'L') {
      return services.box(from, value, frame);
    }
    char actual = from == 'L' ? Boxes.typeOf(heap.use(value).type) : from;
    boolean widens =
        actual != 'Z'
            && actual != 'L'
            && WIDENING.indexOf(to) > WIDENING.indexOf(actual == 'C' ? 'S' : actual);
    if (actual != to && !widens) {
      throw new Thrown(
          from == 'L' ? ClassCastException.class : WrongMethodTypeException.class,
          "a value does not fit this VarHandle's type");
    }
    long bits = from == 'L' ? heap.get(value).slots[0] : value;
    if (actual == to || (to != 'F' && to != 'D')) {
      return bits;
    }
    return to == 'F'
        ? Float.floatToRawIntBits((float) bits)
        : Double.doubleToRawLongBits(
            actual == 'F' ? Float.intBitsToFloat((int) bits) : (double) bits);
  }
}
