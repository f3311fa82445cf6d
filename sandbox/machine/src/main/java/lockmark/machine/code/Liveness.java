package lockmark.machine.code;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds the locals that will be read again, so that leftovers do not make equal states differ. */
final class Liveness {
  private Liveness() {}

  static void mark(Body body) {
    long[] live = new long[body.code.length + 1];
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = body.code.length - 1; i >= 0; i--) {
        long before = before(body, body.code[i], live);
        changed |= before != live[i];
        live[i] = before;
      }
    }
    long stack = body.locals >= Long.SIZE ? 0 : -1L << body.locals;
    for (Insn insn : body.code) {
      insn.live = live[insn.index] | stack;
    }
  }

  private static long before(Body body, Insn insn, long[] live) {
    int opcode = insn.opcode;
    boolean switches = opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH;
    boolean leaves =
        opcode == Opcodes.ATHROW || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN);
    long needed = switches || leaves || opcode == Opcodes.GOTO ? 0 : live[insn.index + 1];
    if (switches || insn.node instanceof JumpInsnNode) {
      needed |= live[(int) insn.operand];
    }
    for (int target : insn.targets) {
      needed |= live[target];
    }
    // An increment is no use of a local: the sum matters only if something else reads it.
    if (insn.node instanceof VarInsnNode && insn.operand < Long.SIZE) {
      boolean stores = opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE;
      needed = stores ? needed & ~(1L << insn.operand) : needed | 1L << insn.operand;
    }
    for (Body.Handler handler : body.handlers) {
      if (handler.covers(insn.index)) {
        needed |= live[handler.target()];
      }
    }
    return needed;
  }
}
