package lockmark.machine.run;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.T_BOOLEAN;

import java.util.stream.LongStream;
import lockmark.machine.code.Classes;
import lockmark.machine.code.Field;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.host.HostData;
import lockmark.machine.memory.Heap;
import lockmark.machine.memory.Memory;
import lockmark.machine.memory.Strings;
import lockmark.machine.natives.Services;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.step.CurrentStep;
import lockmark.machine.step.Misconduct;
import lockmark.machine.step.Thrown;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The instructions that make, test, read and write objects. One that is stopped changes nothing.
 */
final class ObjectInstructions {
  private static final String ARRAY_TYPES = "ZCFDBSIJ";

  private final CurrentStep current;
  private final Heap heap;
  private final Strings strings;
  private final Memory memory;
  private final Statics statics;
  private final HostData host;

  ObjectInstructions(Services services, Statics statics, HostData host) {
    current = services.current();
    heap = services.heap();
    strings = services.strings();
    memory = services.memory();
    this.statics = statics;
    this.host = host;
  }

  void getField(Frame frame, Insn insn) {
    Field field = field(insn);
    int base = frame.sp - 1;
    long ref = frame.slots[base];
    Obj object = heap.use(ref);
    if (object.value == null || object.value instanceof Klass) {
      load(frame, base, ref, object, field);
    } else {
      frame.push(
          base,
          object.type == strings.type
              ? strings.field(ref, field, frame)
              : host.field(field, ref, frame),
          field.width());
    }
  }

  void getStatic(Frame frame, Insn insn) {
    Field field = field(insn);
    if (HostData.holds(field.owner())) {
      frame.push(frame.sp, host.field(field, 0, frame), field.width());
    } else {
      long ref = statics.of(field.owner());
      load(frame, frame.sp, ref, heap.get(ref), field);
    }
  }

  private void load(Frame frame, int base, long ref, Obj object, Field field) {
    long value = memory.load(frame, ref, object, field);
    if (!current.stopped) {
      frame.push(base, value, field.width());
      observe(frame, ref, field.slot(), value, false);
    }
  }

  void putField(Frame frame, Insn insn) {
    Field field = field(insn);
    int at = frame.sp - field.width();
    int base = insn.opcode == PUTFIELD ? at - 1 : at;
    long ref = insn.opcode == PUTFIELD ? frame.slots[base] : statics.of(field.owner());
    // All that the JDK writes to a finished string is its hash.
    if (!(heap.use(ref).value instanceof String)) {
      memory.store(frame, ref, field, frame.slots[at]);
    }
    if (!current.stopped) {
      frame.sp = base;
      observe(frame, ref, field.slot(), frame.slots[at], true);
    }
  }

  void loadElement(Frame frame, int opcode) {
    int base = frame.sp - 2;
    long ref = frame.slots[base];
    Obj array = heap.use(ref);
    int index = (int) frame.slots[base + 1];
    Heap.checkIndex(array, index);
    long value = memory.loadElement(frame, ref, array, index);
    if (!current.stopped) {
      frame.push(base, value, opcode == LALOAD || opcode == DALOAD ? 2 : 1);
      observeElement(frame, ref, index, value, false);
    }
  }

  void storeElement(Frame frame, int opcode) {
    int base = frame.sp - (opcode == LASTORE || opcode == DASTORE ? 4 : 3);
    long ref = frame.slots[base];
    Obj array = heap.use(ref);
    int index = (int) frame.slots[base + 1];
    long value = frame.slots[base + 2];
    Heap.checkIndex(array, index);
    if (opcode == AASTORE) {
      heap.checkStore(array.type, value);
    }
    memory.storeElement(frame, ref, array, index, value);
    current.tally.made++;
    if (!current.stopped) {
      frame.sp = base;
      observeElement(frame, ref, index, value, true);
    }
  }

  private void observeElement(Frame frame, long ref, int index, long value, boolean wrote) {
    if (current.observer != null) {
      Obj array = heap.get(ref);
      long page = array.pageBits == 0 ? ref : array.slots[index >> array.pageBits];
      if (page != 0) {
        observe(frame, page, Heap.slotOf(array, index), value, wrote);
      }
    }
  }

  private void observe(Frame frame, long ref, int slot, long value, boolean wrote) {
    if (current.observer != null && frame.method.realm == Realm.STUDENT) {
      current.observer.accessed(current.number, frame.insn(), ref, slot, value, wrote);
    }
  }

  void other(Frame frame, Insn insn) {
    long[] stack = frame.slots;
    int top = frame.sp - 1;
    switch (insn.opcode) {
      case NEW -> {
        statics.of(type(insn));
        frame.push(frame.sp, heap.newObject(type(insn), frame), 1);
      }
      case NEWARRAY, ANEWARRAY -> stack[top] = heap.newArray(type(insn), (int) stack[top], frame);
      case ARRAYLENGTH -> stack[top] = heap.use(stack[top]).length;
      case INSTANCEOF -> stack[top] = stack[top] != 0 && isInstance(stack[top], insn) ? 1 : 0;
      case CHECKCAST -> {
        if (stack[top] != 0 && !isInstance(stack[top], insn)) {
          throw new Thrown(
              ClassCastException.class,
              "class "
                  + heap.get(stack[top]).type.binaryName()
                  + " cannot be cast to class "
                  + type(insn).binaryName());
        }
      }
      case ATHROW -> {
        heap.use(stack[top]);
        throw new Thrown(stack[top]);
      }
      default -> {
        int base = frame.sp - ((MultiANewArrayInsnNode) insn.node).dims;
        frame.push(base, nested(type(insn), frame, base), 1);
      }
    }
  }

  /** An array of arrays, with the lengths in the frame's slots from {@code at} on. */
  private long nested(Klass type, Frame frame, int at) {
    int length = (int) frame.slots[at];
    if (at + 1 == frame.sp || length <= 0) {
      return heap.newArray(type, length, frame);
    }
    LongStream.Builder parts = LongStream.builder();
    for (int i = 0; i < length; i++) {
      if (current.state.isFull()) {
        throw Misconduct.outOfMemory(frame);
      }
      parts.add(nested(requireNonNull(type.component), frame, at + 1));
    }
    return heap.newArray(type, parts.build().toArray(), frame);
  }

  private boolean isInstance(long ref, Insn insn) {
    return heap.get(ref).type.isSubtypeOf(type(insn));
  }

  private Field field(Insn insn) {
    if (insn.field == null) {
      var node = (FieldInsnNode) insn.node;
      insn.field = current.classes.named(node.owner).field(node.name);
    }
    return insn.field;
  }

  private Klass type(Insn insn) {
    if (insn.type == null) {
      Classes classes = current.classes;
      insn.type =
          switch (insn.opcode) {
            case NEWARRAY ->
                classes.named("[" + ARRAY_TYPES.charAt((int) insn.operand - T_BOOLEAN));
            case ANEWARRAY -> classes.arrayOf(classes.named(((TypeInsnNode) insn.node).desc));
            case MULTIANEWARRAY ->
                classes.of(Type.getType(((MultiANewArrayInsnNode) insn.node).desc));
            default -> classes.named(((TypeInsnNode) insn.node).desc);
          };
    }
    return insn.type;
  }
}
