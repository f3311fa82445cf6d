package lockmark.machine.run;

import static java.util.Objects.requireNonNull;

import lockmark.machine.code.Klass;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;

/** The array operations that are more than one access. */
final class ArrayOperations {
  private ArrayOperations() {}

  static void checkIndex(Heap heap, Obj array, int index, Frame frame) {
    if (index < 0 || index >= array.slots.length) {
      String message = "Index " + index + " out of bounds for length " + array.slots.length;
      throw heap.raise("java/lang/ArrayIndexOutOfBoundsException", message, frame);
    }
  }

  /** An array of arrays, with the lengths in the frame's slots from {@code at}. */
  static long nested(Heap heap, Klass type, Frame frame, int at, int dimensions) {
    long array = heap.newArray(type, (int) frame.slots[at], frame);
    long[] cells = heap.get(array).slots;
    for (int i = 0; dimensions > 1 && i < cells.length; i++) {
      cells[i] = nested(heap, requireNonNull(type.component), frame, at + 1, dimensions - 1);
    }
    return array;
  }

  /** {@code System.arraycopy}, as plain accesses within one step. */
  static void copy(Turn turn, Heap heap, Memory memory, Frame frame, int base) {
    long source = frame.slots[base];
    int from = (int) frame.slots[base + 1];
    long target = frame.slots[base + 2];
    int to = (int) frame.slots[base + 3];
    int length = (int) frame.slots[base + 4];
    if ((from | to | length) < 0
        || length > heap.use(source, frame).slots.length - from
        || length > heap.use(target, frame).slots.length - to) {
      throw heap.raise(
          "java/lang/ArrayIndexOutOfBoundsException", "arraycopy: out of bounds", frame);
    }
    long[] values = readAll(turn, memory, frame, source, from, length);
    turn.prepaid = true;
    for (int i = 0; i < length; i++) {
      memory.write(frame, target, to + i, Order.PLAIN, values[i]);
    }
    turn.prepaid = false;
  }

  /** {@code Object.clone}. */
  static long cloned(Turn turn, Heap heap, Memory memory, Frame frame, long ref) {
    Obj original = heap.get(ref);
    long[] values =
        original.type.component == null
            ? original.slots.clone()
            : readAll(turn, memory, frame, ref, 0, original.slots.length);
    return heap.add(new Obj(original.type, frame.site().origin(original.type), values));
  }

  private static long[] readAll(
      Turn turn, Memory memory, Frame frame, long array, int from, int length) {
    long[] values = new long[length];
    turn.prepaid = true;
    for (int i = 0; i < length; i++) {
      values[i] = memory.read(frame, array, from + i, Order.PLAIN);
    }
    turn.prepaid = false;
    turn.count(frame, length);
    return values;
  }
}
