package lockmark.machine.code;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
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
  private final SortedSet<Integer> constants = new TreeSet<>();
  private boolean varHandles;
  private boolean asksForId;
  private long largestConstant;

  Survey(Collection<byte[]> classes) {
    for (byte[] bytes : classes) {
      var type = new ClassNode();
      new ClassReader(bytes).accept(type, ClassReader.SKIP_FRAMES);
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode node : method.instructions) {
          note(type, method, node);
          if (type.sourceFile != null) {
            noteConstant(node);
          }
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
      asksForId |= call.owner.equals("lockmark/api/Workers");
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

  private void noteConstant(AbstractInsnNode node) {
    if (node instanceof IntInsnNode number && node.getOpcode() != Opcodes.NEWARRAY) {
      constants.add(number.operand);
    } else if (node instanceof LdcInsnNode pooled
        && pooled.cst instanceof Number number
        && number.longValue() == number.intValue()) {
      constants.add(number.intValue());
    }
  }

  /**
   * The whole numbers in the student's code, but for the smallest. They are good guesses for its
   * thresholds.
   */
  public SortedSet<Integer> constants() {
    return Collections.unmodifiableSortedSet(constants);
  }

  /** Whether the code can learn a thread's number, or something that depends on it. */
  public boolean tellsThreadsApart() {
    return asksForId
        || (called.contains("currentThread")
            && Stream.of("getId", "threadId", "getName", "toString", "hashCode", "identityHashCode")
                .anyMatch(called::contains));
  }

  public boolean storesOpaquely() {
    return called.contains("setOpaque");
  }

  boolean isConstant(FieldNode field) {
    return !varHandles && !reassigned.contains(field.name + field.desc);
  }

  /** The largest number in the code, which suggests how long a counting loop may run. */
  public long largestConstant() {
    return largestConstant;
  }

  /** Whether the program calls any method of that name. */
  public boolean calls(String name) {
    return called.contains(name);
  }

  /** Whether the program can make a plain access to a volatile location. */
  public boolean usesPlainModes() {
    return varHandles || called.contains("getPlain") || called.contains("setPlain");
  }
}
