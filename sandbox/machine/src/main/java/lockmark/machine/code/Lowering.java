package lockmark.machine.code;

import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Turns what the interpreter knows nothing of into calls of primitives: monitors, and the sealing
 * of a new string.
 */
final class Lowering {
  private Lowering() {}

  static void apply(String owner, MethodNode method) {
    InsnList code = method.instructions;
    for (AbstractInsnNode node : code.toArray()) {
      if (node.getOpcode() == Opcodes.MONITORENTER || node.getOpcode() == Opcodes.MONITOREXIT) {
        code.set(
            node,
            primitive("Monitors", node.getOpcode() == Opcodes.MONITORENTER ? "enter" : "exit"));
      } else if (node.getOpcode() == Opcodes.RETURN
          && method.name.equals("<init>")
          && owner.equals("java/lang/String")) {
        code.insertBefore(node, new VarInsnNode(Opcodes.ALOAD, 0));
        code.insertBefore(node, primitive("Values", "seal"));
      }
    }
    if (Modifier.isSynchronized(method.access)) {
      wrap(owner, method);
    }
  }

  private static void wrap(String owner, MethodNode method) {
    InsnList code = method.instructions;
    var start = new LabelNode();
    var end = new LabelNode();
    InsnList prologue = new InsnList();
    for (AbstractInsnNode node : code.toArray()) {
      if (node instanceof LineNumberNode first && prologue.size() == 0) {
        prologue.add(new LineNumberNode(first.line, start));
      } else if (node.getOpcode() >= Opcodes.IRETURN && node.getOpcode() <= Opcodes.RETURN) {
        code.insertBefore(node, onMonitor(owner, method, "exit"));
      }
    }
    prologue.add(onMonitor(owner, method, "enter"));
    prologue.add(start);
    code.insert(prologue);
    code.add(end);
    code.add(onMonitor(owner, method, "exit"));
    code.add(new InsnNode(Opcodes.ATHROW));
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, end, end, null));
    method.maxStack += 2;
  }

  private static InsnList onMonitor(String owner, MethodNode method, String action) {
    InsnList code = new InsnList();
    code.add(
        Modifier.isStatic(method.access)
            ? new LdcInsnNode(Type.getObjectType(owner))
            : new VarInsnNode(Opcodes.ALOAD, 0));
    code.add(primitive("Monitors", action));
    return code;
  }

  private static MethodInsnNode primitive(String owner, String name) {
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC, Classes.PRIMITIVES + owner, name, "(Ljava/lang/Object;)V");
  }
}
