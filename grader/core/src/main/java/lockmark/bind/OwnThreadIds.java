package lockmark.bind;

import java.util.ArrayList;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes a submission's own {@code ThreadID} give the harness's numbers. Such a class counts threads
 * in the order of their first calls. That does for a lock, but where a method leaves out the id
 * that a driver passes, the driver would look for a thread's value in another slot than the student
 * put it.
 */
final class OwnThreadIds {
  private OwnThreadIds() {}

  static void align(ClassFiles files) {
    for (ClassNode type : files.all()) {
      for (MethodNode method : type.methods) {
        if (type.name.matches("(?i)(.*[/$])?thread_?id")
            && method.name.matches("(?i)get|(get)?_?(thread)?_?id")
            && method.desc.equals("()I")
            && (method.access & Opcodes.ACC_STATIC) != 0) {
          method.instructions = ThreadCasts.workerId(Type.INT_TYPE);
          method.instructions.add(new InsnNode(Opcodes.IRETURN));
          method.tryCatchBlocks = new ArrayList<>();
          method.localVariables = null;
          method.maxStack = 1;
          method.access &= ~Opcodes.ACC_SYNCHRONIZED;
        }
      }
    }
  }
}
