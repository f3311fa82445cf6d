package lockmark.machine.natives;

import lockmark.machine.code.Unmodelled;
import lockmark.machine.memory.Boxes;
import lockmark.machine.memory.Heap;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Sizes;
import lockmark.machine.step.Thrown;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One call site of an access through the JDK's internal {@code Unsafe}. A field's offset is its
 * slot, and an element's is its distance in bytes from {@link #ARRAY_BASE}.
 */
public final class UnsafeAccess implements Native {
  public static final int ARRAY_BASE = 16;

  /** Added to the slot of a static field, whose base is its class. */
  public static final int STATIC = 1 << 20;

  private final Services services;
  private final AccessMode mode;
  private final char type;
  private final int operands;

  UnsafeAccess(Services services, AccessMode mode, MethodInsnNode call) {
    this.services = services;
    this.mode = mode;
    Type[] parameters = Type.getArgumentTypes(call.desc);
    operands = parameters.length - 2;
    type = HandleAccess.letter(operands > 0 ? parameters[2] : Type.getReturnType(call.desc));
  }

  @Override
  public long call(Frame frame, int base) {
    Heap heap = services.heap();
    long[] stack = frame.slots;
    long ref = stack[base + 1];
    if (ref == 0) {
      throw new Unmodelled("memory outside the heap");
    }
    long offset = stack[base + 2];
    long first = operands > 0 ? stack[base + 4] : 0;
    long second = operands > 1 ? stack[base + (Sizes.of(type) == Long.BYTES ? 6 : 5)] : 0;
    Obj object = heap.get(ref);
    if (object.type.component == null) {
      long holder = offset >= STATIC ? services.calls().statics(heap.mirrored(ref)) : ref;
      return mode.perform(frame, holder, (int) offset % STATIC, type, first, second);
    }
    char element = object.type.isPrimitiveArray() ? object.type.name.charAt(1) : 'L';
    int size = Sizes.of(element);
    long distance = offset - ARRAY_BASE;
    if (Sizes.of(type) != size || distance % size != 0) {
      return acrossElements(services, mode, frame, ref, distance, type, false, first);
    }
    int index = (int) (distance / size);
    Heap.checkIndex(object, index);
    long old =
        mode.perform(
            frame,
            heap.pageOf(ref, object, index),
            Heap.slotOf(object, index),
            element,
            Boxes.narrow(element, first),
            Boxes.narrow(element, second));
    return mode.givesSuccess ? old : Boxes.narrow(type, old);
  }

  /** A plain access to the bytes from that distance on, whichever elements they belong to. */
  static long acrossElements(
      Services services,
      AccessMode mode,
      Frame frame,
      long ref,
      long distance,
      char type,
      boolean bigEndian,
      long value) {
    Obj array = services.heap().get(ref);
    int size = Sizes.ofElement(array.type);
    int width = Sizes.of(type);
    if (!mode.isPlain) {
      throw new Unmodelled("an atomic access to several elements of an array");
    } else if (distance < 0 || distance + width > (long) array.length * size) {
      throw new Thrown(
          ArrayIndexOutOfBoundsException.class,
          "Index "
              + distance
              + " out of bounds for length "
              + ((long) array.length * size - width + 1));
    }
    int from = (int) (distance / size);
    long[] elements =
        services
            .memory()
            .loadElements(frame, ref, from, (int) ((distance + width - 1) / size) - from + 1);
    long result = 0;
    for (int i = 0; i < width; i++) {
      int at = (int) ((distance + i) / size) - from;
      int inElement = (int) ((distance + i) % size) * Byte.SIZE;
      int inValue = (bigEndian ? width - 1 - i : i) * Byte.SIZE;
      result |= (elements[at] >> inElement & 0xff) << inValue;
      elements[at] =
          Boxes.narrow(
              array.type.name.charAt(1),
              (elements[at] & ~(0xffL << inElement)) | (value >> inValue & 0xff) << inElement);
    }
    if (!mode.reads) {
      services.memory().storeElements(frame, ref, from, elements, elements.length);
    }
    return Boxes.narrow(type, result);
  }
}
