package lockmark.machine.run;

import static org.objectweb.asm.Opcodes.INVOKESPECIAL;

import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.StandIns;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.state.Frame;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the method that a call instruction runs, and what runs one that has no bytecode. */
final class Linker {
  private final Turn turn;
  private final Heap heap;
  private final Memory memory;
  private final Statics statics;
  private final Primitives primitives;
  private final Mirrors mirrors;

  Linker(Turn turn, Heap heap, Memory memory, Statics statics, Mirrors mirrors) {
    this.turn = turn;
    this.heap = heap;
    this.memory = memory;
    this.statics = statics;
    this.mirrors = mirrors;
    primitives = new Primitives(turn, heap, memory);
  }

  Method target(Frame frame, Insn insn) {
    Method callee = insn.callee != null ? insn.callee : link(insn);
    if (callee.isStatic()) {
      statics.of(callee.owner);
      return callee;
    }
    Klass receiver = heap.use(frame.slots[frame.sp - callee.argumentSlots], frame).type;
    if (insn.opcode == INVOKESPECIAL || callee.isPrivate()) {
      return callee;
    } else if (insn.lastReceiver != receiver || insn.lastTarget == null) {
      insn.lastTarget = receiver.method(callee.signature);
      insn.lastReceiver = receiver;
    }
    return insn.lastTarget;
  }

  private Method link(Insn insn) {
    if (insn.node instanceof InvokeDynamicInsnNode dynamic) {
      insn.callee = turn.classes.link(dynamic);
      return insn.callee;
    }
    var call = (MethodInsnNode) insn.node;
    Native access =
        StandIns.isBlank(call.owner, call.name, call.desc)
            ? (frame, base) -> 0
            : HandleAccess.of(turn, heap, memory, call);
    if (access == null) {
      insn.callee = turn.classes.named(call.owner).method(call.name + call.desc);
    } else {
      insn.callee = turn.classes.polymorphic(call);
      insn.callee.binding = access;
    }
    return insn.callee;
  }

  Native nativeOf(Method method) {
    if (method.binding == null) {
      method.binding = bind(method);
    }
    return (Native) method.binding;
  }

  private Native bind(Method method) {
    String name = method.name.intern();
    if (method.owner.isValueClass) {
      return new HostCall(turn, heap, method);
    } else if (method.owner.name.equals(StandIns.PACKAGE + "Vm")) {
      return (frame, base) -> primitives.call(name, frame, base);
    } else if (method.owner.name.equals(StandIns.PACKAGE + "Types")) {
      return (frame, base) -> mirrors.call(name, frame, base);
    }
    throw new Unmodelled(method.toString());
  }
}
