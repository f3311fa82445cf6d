package lockmark.machine.code;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import java.util.Set;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Marks the instructions that only add to a counter, and make no other use of its value. */
final class Counting {
  private Counting() {}

  static void mark(Insn[] code) {
    for (int i = 0; i + 1 < code.length; i++) {
      if (code[i].node instanceof MethodInsnNode call) {
        code[i].dropsResult =
            call.desc.endsWith(")V") || code[i + 1].opcode == POP || code[i + 1].opcode == POP2;
        code[i].counts =
            code[i].dropsResult
                && call.name.equals("getAndAdd")
                && call.owner.equals("java/lang/invoke/VarHandle");
      } else if (code[i].opcode == GETFIELD || code[i].opcode == GETSTATIC) {
        markIncrement(code, i);
      }
    }
  }

  /** As in {@code count++} or {@code total += n}, as a statement. */
  private static void markIncrement(Insn[] code, int read) {
    int add = read + (read + 2 < code.length && code[read + 2].opcode == I2L ? 3 : 2);
    if (add + 1 < code.length
        && isOperand(code[read + 1].opcode)
        && Set.of(IADD, LADD, ISUB, LSUB).contains(code[add].opcode)
        && code[add + 1].opcode == code[read].opcode + 1
        && code[add + 1].node instanceof FieldInsnNode write
        && code[read].node instanceof FieldInsnNode field
        && write.name.equals(field.name)
        && write.owner.equals(field.owner)
        && (code[read].opcode == GETSTATIC || (read > 0 && code[read - 1].opcode == DUP))) {
      code[read].counts = true;
      code[add + 1].counts = true;
    }
  }

  private static boolean isOperand(int opcode) {
    return opcode >= ICONST_M1 && opcode <= LLOAD;
  }
}
