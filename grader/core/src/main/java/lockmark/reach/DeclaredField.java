package lockmark.reach;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** A field, with the class that declares it. */
public record DeclaredField(ClassNode owner, FieldNode node) {

  public String name() {
    return node.name;
  }

  public boolean isVolatile() {
    return (node.access & Opcodes.ACC_VOLATILE) != 0;
  }

  public boolean isArray() {
    return node.desc.startsWith("[");
  }
}
