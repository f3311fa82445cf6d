package lockmark.compile;

import com.sun.source.tree.ClassTree;
import org.jspecify.annotations.Nullable;

/** A top-level or member type in the submission. Several files may declare the same name. */
public record Declared(Unit unit, ClassTree tree, @Nullable Declared outer) {

  public String simpleName() {
    return tree.getSimpleName().toString();
  }

  /** As in {@code locks.Mcs.Node}. */
  public String qualifiedName() {
    return outer == null ? unit.qualify(simpleName()) : outer.qualifiedName() + "." + simpleName();
  }

  /** As in {@code locks.Mcs$Node}. */
  public String binaryName() {
    return outer == null ? qualifiedName() : outer.binaryName() + "$" + simpleName();
  }
}
