package lockmark.machine.code;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What a look at all of a program's bytecode shows, before any of it runs. */
public final class Survey {
  private final Set<String> reassigned = new HashSet<>();
  private final Set<String> called = new HashSet<>();
  private boolean varHandles;
  private long largestConstant;

  Survey(Collection<byte[]> classes) {
    for (byte[] bytes : classes) {
      var type = new ClassNode();
      new ClassReader(bytes).accept(type, ClassReader.SKIP_FRAMES | ClassReader.SKIP_DEBUG);
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode node : method.instructions) {
          note(type, method, node);
        }
      }
    }
  }

  private void note(ClassNode type, MethodNode method, AbstractInsnNode node) {
    if (node instanceof FieldInsnNode field
        && (node.getOpcode() == Opcodes.PUTFIELD || node.getOpcode() == Opcodes.PUTSTATIC)) {
      String initializer = node.getOpcode() == Opcodes.PUTFIELD ? "<init>" : "<clinit>";
      if (!method.name.equals(initializer) || !field.owner.equals(type.name)) {
        reassigned.add(field.name + field.desc);
      }
    } else if (node instanceof MethodInsnNode call) {
      called.add(call.name);
      varHandles |= call.owner.equals("java/lang/invoke/VarHandle");
    } else if (node instanceof LdcInsnNode pooled && pooled.cst instanceof Number number) {
      // From Integer.MAX_VALUE on, a number is a sentinel or a mask, and no loop's bound.
      largestConstant =
          Math.max(
              largestConstant, number.longValue() < Integer.MAX_VALUE ? number.longValue() : 0);
    } else if (node instanceof IntInsnNode number) {
      largestConstant = Math.max(largestConstant, number.operand);
    } else if (node instanceof InvokeDynamicInsnNode dynamic) {
      for (Object argument : dynamic.bsmArgs) {
        if (argument instanceof Handle target) {
          called.add(target.getName());
        }
      }
    }
  }

  boolean isConstant(FieldNode field) {
    return !varHandles && !reassigned.contains(field.name + field.desc);
  }

  /** The largest number in the code, which suggests how long a counting loop may run. */
  public long largestConstant() {
    return largestConstant;
  }

  /** Whether the program can make a plain access to a volatile location. */
  public boolean usesPlainModes() {
    return varHandles || called.contains("getPlain") || called.contains("setPlain");
  }
}
