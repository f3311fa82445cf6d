package lockmark.machine.natives;

import lockmark.machine.memory.Heap;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.step.Thrown;

/** {@code System.arraycopy}, as plain accesses within one step. */
final class ArrayCopy {
  private ArrayCopy() {}

  static void run(Services services, Frame frame, int base) {
    Heap heap = services.heap();
    long[] arguments = frame.slots;
    Obj source = heap.use(arguments[base]);
    int from = (int) arguments[base + 1];
    Obj target = heap.use(arguments[base + 2]);
    int to = (int) arguments[base + 3];
    int length = (int) arguments[base + 4];
    if (source.type.component == null
        || target.type.component == null
        || (source.type != target.type
            && (source.type.isPrimitiveArray() || target.type.isPrimitiveArray()))) {
      throw new Thrown(
          ArrayStoreException.class,
          "arraycopy: type mismatch: can not copy "
              + source.type.simpleName()
              + " into "
              + target.type.simpleName());
    } else if ((from | to | length) < 0
        || length > source.length - from
        || length > target.length - to) {
      throw new Thrown(
          ArrayIndexOutOfBoundsException.class,
          "arraycopy: "
              + length
              + " elements from index "
              + from
              + " of "
              + source.length
              + " to index "
              + to
              + " of "
              + target.length
              + " are out of bounds");
    }
    long[] values = services.memory().loadElements(frame, arguments[base], from, length);
    int fitting = source.type.isSubtypeOf(target.type) ? length : 0;
    while (fitting < length
        && (values[fitting] == 0
            || heap.get(values[fitting]).type.isSubtypeOf(target.type.component))) {
      fitting++;
    }
    services.memory().storeElements(frame, arguments[base + 2], to, values, fitting);
    if (fitting < length) {
      heap.checkStore(target.type, values[fitting]);
    }
  }
}
