package lockmark.machine.run;

import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.SALOAD;

import lockmark.machine.code.Classes;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Method;
import lockmark.machine.code.OperandSources;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Says what was null, much as a real JVM does in a {@code NullPointerException}'s message. */
final class NullMessages {
  private final OperandSources operands;

  private NullMessages(Method method) throws AnalyzerException {
    operands = new OperandSources(method);
  }

  static @Nullable String of(Insn insn) {
    if (insn.nullMessage == null) {
      try {
        insn.nullMessage = new NullMessages(insn.method).describe(insn.node);
      } catch (AnalyzerException e) {
        insn.nullMessage = "";
      }
    }
    return insn.nullMessage.isEmpty() ? null : insn.nullMessage;
  }

  private String describe(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    if (node instanceof FieldInsnNode field) {
      return because(
          (opcode == GETFIELD ? "read" : "assign") + " field \"" + field.name + "\"",
          node,
          opcode == GETFIELD ? 0 : 1);
    } else if (node instanceof MethodInsnNode call
        && opcode != INVOKESTATIC
        && !call.owner.endsWith("/VarHandle")) {
      return because(
          "invoke \"" + OperandSources.spell(call) + "\"",
          node,
          Type.getArgumentTypes(call.desc).length);
    } else if (node instanceof MethodInsnNode call) {
      return call.owner.startsWith(Classes.PRIMITIVES)
          ? because("enter synchronized block", node, 0)
          : "";
    }
    return opcode == ARRAYLENGTH
        ? because("read the array length", node, 0)
        : opcode == ATHROW
            ? because("throw exception", node, 0)
            : opcode <= SALOAD
                ? because("load from an array", node, 1)
                : because("store to an array", node, 2);
  }

  private String because(String action, AbstractInsnNode node, int fromTop) {
    AbstractInsnNode source = operands.producer(node, fromTop);
    String name = operands.name(source);
    return "Cannot "
        + action
        + (name == null
            ? ""
            : " because "
                + (source instanceof MethodInsnNode ? "the return value of \"" : "\"")
                + name
                + "\" is null");
  }
}
