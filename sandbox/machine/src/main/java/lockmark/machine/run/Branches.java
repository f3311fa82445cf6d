package lockmark.machine.run;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.LOOKUPSWITCH;
import static org.objectweb.asm.Opcodes.TABLESWITCH;

import lockmark.machine.code.Insn;
import lockmark.machine.state.Frame;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Where a jump or a switch goes. */
final class Branches {
  private Branches() {}

  /** Pops the instruction's operands, and gives the index of the next one. */
  static int next(Insn insn, Frame frame) {
    int opcode = insn.opcode;
    if (opcode == GOTO) {
      return (int) insn.operand;
    }
    long b = opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE ? frame.slots[--frame.sp] : 0;
    long a = frame.slots[--frame.sp];
    if (opcode == TABLESWITCH || opcode == LOOKUPSWITCH) {
      long index =
          insn.node instanceof TableSwitchInsnNode table
              ? a - table.min
              : ((LookupSwitchInsnNode) insn.node).keys.indexOf((int) a);
      return index >= 0 && index < insn.targets.length
          ? insn.targets[(int) index]
          : (int) insn.operand;
    }
    boolean taken =
        switch (opcode) {
          case IFEQ, IF_ICMPEQ, IF_ACMPEQ, IFNULL -> a == b;
          case IFLT, IF_ICMPLT -> a < b;
          case IFGE, IF_ICMPGE -> a >= b;
          case IFGT, IF_ICMPGT -> a > b;
          case IFLE, IF_ICMPLE -> a <= b;
          default -> a != b;
        };
    return taken ? (int) insn.operand : insn.index + 1;
  }
}
