package lockmark.bind;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Drops {@code synchronized} from a thread-local's {@code initialValue} that only makes a new
 * object. Printed code has it out of habit. It guards nothing, yet would count as taking a lock.
 */
final class IdleMonitors {
  private IdleMonitors() {}

  static void drop(ClassFiles files) {
    for (ClassNode type : files.all()) {
      for (MethodNode method : type.methods) {
        if (type.superName.equals("java/lang/ThreadLocal")
            && method.name.equals("initialValue")
            && onlyConstructs(files, method, new HashSet<>())) {
          method.access &= ~Opcodes.ACC_SYNCHRONIZED;
        }
      }
    }
  }

  private static boolean onlyConstructs(ClassFiles files, MethodNode method, Set<MethodNode> seen) {
    for (AbstractInsnNode instruction :
        seen.add(method) ? method.instructions.toArray() : new AbstractInsnNode[0]) {
      int opcode = instruction.getOpcode();
      boolean harmless =
          instruction instanceof MethodInsnNode call
              ? isFresh(files, call, seen)
              : instruction instanceof FieldInsnNode field
                  ? isFinal(files, field) || setsOwnField(method, field)
                  : !(instruction instanceof InvokeDynamicInsnNode)
                      && (opcode < Opcodes.IASTORE || opcode > Opcodes.SASTORE)
                      && (opcode < Opcodes.IALOAD || opcode > Opcodes.SALOAD);
      if (!harmless) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFresh(ClassFiles files, MethodInsnNode call, Set<MethodNode> seen) {
    ClassNode owner = files.node(call.owner);
    return owner == null
        ? call.name.equals("valueOf") || (call.name.equals("<init>") && !call.desc.contains(";"))
        : call.name.equals("<init>")
            && owner.methods.stream()
                .filter(method -> method.name.equals(call.name) && method.desc.equals(call.desc))
                .allMatch(method -> onlyConstructs(files, method, seen));
  }

  private static boolean isFinal(ClassFiles files, FieldInsnNode access) {
    ClassNode owner = files.node(access.owner);
    return owner != null
        && owner.fields.stream()
            .anyMatch(f -> f.name.equals(access.name) && (f.access & Opcodes.ACC_FINAL) != 0);
  }

  /** A constructor's write, to a field of the class that it constructs. */
  private static boolean setsOwnField(MethodNode method, FieldInsnNode access) {
    return access.getOpcode() == Opcodes.PUTFIELD
        && method.name.equals("<init>")
        && method.localVariables != null
        && method.localVariables.stream()
            .anyMatch(local -> local.index == 0 && local.desc.equals("L" + access.owner + ";"));
  }
}
