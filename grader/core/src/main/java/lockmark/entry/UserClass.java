package lockmark.entry;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;

/** One of the user's class files. */
record UserClass(ClassNode node) {
  /** Both JUnits order a class's methods so: the same on every run, but not obviously. */
  private static final Comparator<UserMethod> JUNIT_ORDER =
      Comparator.comparingInt((UserMethod method) -> method.name().hashCode())
          .thenComparing(UserMethod::signature);

  /** The binary name. */
  String name() {
    return node.name.replace('/', '.');
  }

  String simpleName() {
    return nesting().map(inner -> inner.innerName).orElse(name().substring(prefix().length()));
  }

  /** Its package and a dot, or nothing. */
  String prefix() {
    return name().substring(0, name().lastIndexOf('.') + 1);
  }

  TypeName typeName() {
    return new TypeName(prefix(), name().substring(prefix().length()).replace('$', '.'));
  }

  String file() {
    return Objects.toString(node.sourceFile, "");
  }

  /** Whether the source gave it any of these access flags. */
  boolean is(int flags) {
    return (nesting().map(inner -> inner.access).orElse(node.access) & flags) != 0;
  }

  boolean isAbstract() {
    return is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE);
  }

  /** Whether it is declared in a method or has no name. */
  boolean isLocal() {
    return node.outerClass != null;
  }

  /** Whether its instances belong to an instance of another class. */
  boolean isInner() {
    return nesting().isPresent() && !is(Opcodes.ACC_STATIC);
  }

  /** The binary names of its member classes. */
  List<String> members() {
    return node.innerClasses.stream()
        .filter(inner -> node.name.equals(inner.outerName))
        .map(inner -> inner.name.replace('/', '.'))
        .sorted()
        .toList();
  }

  List<Annotation> annotations() {
    return Annotation.of(node.visibleAnnotations);
  }

  /** Those that the source declares, in JUnit's order. */
  List<UserMethod> methods() {
    return declared().stream().filter(m -> !m.name().startsWith("<")).sorted(JUNIT_ORDER).toList();
  }

  List<UserMethod> constructors() {
    return declared().stream().filter(method -> method.name().equals("<init>")).toList();
  }

  List<UserField> fields() {
    return node.fields.stream().map(field -> new UserField(this, field)).toList();
  }

  private List<UserMethod> declared() {
    return node.methods.stream()
        .map(method -> new UserMethod(this, method))
        .filter(method -> !method.is(Opcodes.ACC_SYNTHETIC))
        .toList();
  }

  private Optional<InnerClassNode> nesting() {
    return node.innerClasses.stream().filter(inner -> inner.name.equals(node.name)).findFirst();
  }
}
