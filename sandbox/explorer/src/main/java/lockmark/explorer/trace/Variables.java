package lockmark.explorer.trace;

import java.util.Optional;
import lockmark.machine.code.Insn;
import lockmark.machine.code.OperandSources;
import lockmark.machine.code.Realm;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** The student's own names for what an instruction works on. */
public final class Variables {
  private Variables() {}

  /** The field, the array or the receiver, as in {@code cells[i].lock}; none if it has no name. */
  public static Optional<String> usedAt(@Nullable Insn site) {
    if (site == null || site.method.realm != Realm.STUDENT) {
      return Optional.empty();
    } else if (site.node instanceof FieldInsnNode field) {
      return Optional.of(tidy(field.name));
    }
    int fromTop = depthOfOperand(site.node);
    if (fromTop < 0) {
      return Optional.empty();
    }
    try {
      var operands = new OperandSources(site.method);
      AbstractInsnNode source = operands.producer(site.node, fromTop);
      return Optional.ofNullable(operands.name(source))
          .filter(name -> !name.contains("(") && !name.equals("this"))
          .map(Variables::tidy);
    } catch (AnalyzerException e) {
      return Optional.empty();
    }
  }

  /** Whether it reads or writes a cell of an array. */
  static boolean isOnArray(@Nullable Insn site) {
    return site != null && !(site.node instanceof MethodInsnNode) && depthOfOperand(site.node) > 0;
  }

  private static int depthOfOperand(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    if (node instanceof MethodInsnNode call) {
      return opcode == Opcodes.INVOKESTATIC ? -1 : Type.getArgumentCount(call.desc);
    } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      return 1;
    }
    return opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE ? 2 : -1;
  }

  /** Without what the compiler adds: the outer instance, a capture's prefix, a static's class. */
  private static String tidy(String name) {
    return name.replaceAll("\\bthis(\\$\\d+)?\\.|val\\$", "")
        .replaceFirst("^([a-z_0-9]+\\.)*[A-Z][\\w$]*\\.", "");
  }
}
