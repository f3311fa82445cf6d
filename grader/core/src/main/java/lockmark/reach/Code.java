package lockmark.reach;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A method, with the class that declares it. */
public record Code(ClassNode owner, MethodNode node) {

  public String name() {
    return node.name;
  }

  public boolean isSynchronized() {
    return has(Opcodes.ACC_SYNCHRONIZED);
  }

  /** Whether this is a constructor or a static initializer. */
  public boolean isInitializer() {
    return node.name.startsWith("<");
  }

  /** Its instructions, in order. */
  public List<Site> sites() {
    List<Site> sites = new ArrayList<>();
    for (AbstractInsnNode instruction : node.instructions) {
      if (instruction.getOpcode() >= 0) {
        sites.add(new Site(this, instruction));
      }
    }
    return sites;
  }

  boolean has(int flag) {
    return (node.access & flag) != 0;
  }
}
