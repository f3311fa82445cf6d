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
 * Turns every use of a monitor into a call of its model, so the interpreter knows of no monitors.
 */
final class Monitors {
  private static final String MODEL = StandIns.PACKAGE + "ObjectPatch";

  private Monitors() {}

  static void makeExplicit(String owner, MethodNode method) {
    InsnList code = method.instructions;
    for (AbstractInsnNode node : code.toArray()) {
      if (node.getOpcode() == Opcodes.MONITORENTER || node.getOpcode() == Opcodes.MONITOREXIT) {
        code.set(node, call(node.getOpcode() == Opcodes.MONITORENTER ? "enter" : "exit"));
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
    code.add(call(action));
    return code;
  }

  private static MethodInsnNode call(String action) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, MODEL, action, "(Ljava/lang/Object;)V");
  }
}
