package lockmark.machine.run;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.T_BOOLEAN;

import lockmark.machine.code.Classes;
import lockmark.machine.code.Field;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The instructions that make, test, read and write objects. One that is stopped changes nothing.
 */
final class ObjectInstructions {
  private static final String ARRAY_TYPES = "ZCFDBSIJ";

  private final Turn turn;
  private final Heap heap;
  private final Memory memory;
  private final Statics statics;

  ObjectInstructions(Turn turn, Heap heap, Memory memory, Statics statics) {
    this.turn = turn;
    this.heap = heap;
    this.memory = memory;
    this.statics = statics;
  }

  void getField(Frame frame, Insn insn) {
    Field field = field(insn);
    if (insn.opcode == GETFIELD) {
      long ref = frame.slots[frame.sp - 1];
      load(frame, frame.sp - 1, ref, heap.use(ref, frame), field.slot(), field, field.width());
    } else if (field.owner().isValueClass) {
      push(frame, frame.sp, HostCall.constant(turn, heap, field), field.width());
    } else {
      long ref = statics.of(field.owner());
      load(frame, frame.sp, ref, heap.get(ref), field.slot(), field, field.width());
    }
  }

  void putField(Frame frame, Insn insn) {
    Field field = field(insn);
    int at = frame.sp - field.width();
    if (insn.opcode == PUTFIELD) {
      heap.use(frame.slots[at - 1], frame);
      store(frame, at - 1, frame.slots[at - 1], field.slot(), field, frame.slots[at]);
    } else {
      store(frame, at, statics.of(field.owner()), field.slot(), field, frame.slots[at]);
    }
  }

  void loadCell(Frame frame, int opcode) {
    int base = frame.sp - 2;
    Obj array = heap.use(frame.slots[base], frame);
    int index = (int) frame.slots[base + 1];
    ArrayOperations.checkIndex(heap, array, index, frame);
    load(
        frame,
        base,
        frame.slots[base],
        array,
        index,
        null,
        opcode == LALOAD || opcode == DALOAD ? 2 : 1);
  }

  void storeCell(Frame frame, int opcode) {
    int base = frame.sp - (opcode == LASTORE || opcode == DASTORE ? 4 : 3);
    int index = (int) frame.slots[base + 1];
    ArrayOperations.checkIndex(heap, heap.use(frame.slots[base], frame), index, frame);
    store(frame, base, frame.slots[base], index, null, frame.slots[base + 2]);
  }

  private void load(
      Frame frame, int base, long ref, Obj object, int slot, @Nullable Field field, int width) {
    long value = memory.load(frame, ref, object, slot, field);
    if (!turn.stopped) {
      push(frame, base, value, width);
      observe(frame, ref, slot, value, false);
    }
  }

  private void store(Frame frame, int base, long ref, int slot, @Nullable Field field, long value) {
    memory.store(frame, ref, slot, field, value);
    if (!turn.stopped) {
      frame.sp = base;
      observe(frame, ref, slot, value, true);
    }
  }

  private void observe(Frame frame, long ref, int slot, long value, boolean wrote) {
    if (turn.observer != null && frame.method.realm == Realm.STUDENT) {
      turn.observer.accessed(turn.thread, frame.insn(), ref, slot, value, wrote);
    }
  }

  static void push(Frame frame, int at, long value, int width) {
    if (width > 0) {
      frame.slots[at + width - 1] = 0;
      frame.slots[at] = value;
    }
    frame.sp = at + width;
  }

  void other(Frame frame, Insn insn) {
    long[] stack = frame.slots;
    int top = frame.sp - 1;
    switch (insn.opcode) {
      case NEW -> {
        statics.of(type(insn));
        push(frame, frame.sp, heap.newObject(type(insn), frame), 1);
      }
      case NEWARRAY, ANEWARRAY -> stack[top] = heap.newArray(type(insn), (int) stack[top], frame);
      case ARRAYLENGTH -> stack[top] = heap.use(stack[top], frame).slots.length;
      case INSTANCEOF -> stack[top] = stack[top] != 0 && isInstance(stack[top], insn) ? 1 : 0;
      case CHECKCAST -> {
        if (stack[top] != 0 && !isInstance(stack[top], insn)) {
          String message =
              heap.get(stack[top]).type.binaryName()
                  + " cannot be cast to "
                  + type(insn).binaryName();
          throw heap.raise("java/lang/ClassCastException", message, frame);
        }
      }
      default -> {
        int base = frame.sp - ((MultiANewArrayInsnNode) insn.node).dims;
        push(
            frame, base, ArrayOperations.nested(heap, type(insn), frame, base, frame.sp - base), 1);
      }
    }
  }

  private boolean isInstance(long ref, Insn insn) {
    return heap.get(ref).type.isSubtypeOf(type(insn));
  }

  private Field field(Insn insn) {
    if (insn.field == null) {
      var node = (FieldInsnNode) insn.node;
      insn.field = turn.classes.named(node.owner).field(node.name);
    }
    return insn.field;
  }

  private Klass type(Insn insn) {
    if (insn.type == null) {
      Classes classes = turn.classes;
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
