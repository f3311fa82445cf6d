package lockmark.machine.run;

import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;

import lockmark.machine.code.Insn;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Where a jump or a switch goes. */
final class Branches {
  private Branches() {}

  static boolean holds(int opcode, long a, long b) {
    return switch (opcode) {
      case IF_ICMPEQ, IF_ACMPEQ -> a == b;
      case IFLT, IF_ICMPLT -> a < b;
      case IFGE, IF_ICMPGE -> a >= b;
      case IFGT, IF_ICMPGT -> a > b;
      case IFLE, IF_ICMPLE -> a <= b;
      default -> a != b;
    };
  }

  /** The index of the instruction that the switch picks. */
  static int select(Insn insn, long key) {
    long index =
        insn.node instanceof TableSwitchInsnNode table
            ? key - table.min
            : ((LookupSwitchInsnNode) insn.node).keys.indexOf((int) key);
    return index >= 0 && index < insn.targets.length
        ? insn.targets[(int) index]
        : (int) insn.operand;
  }
}
