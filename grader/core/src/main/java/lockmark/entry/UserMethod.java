package lockmark.entry;

import java.util.List;
import java.util.stream.Stream;
import lockmark.entry.support.UserMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** A method or constructor in one of the user's class files. */
record UserMethod(UserClass owner, MethodNode node) {
  String name() {
    return node.name;
  }

  /** Whether it has any of these access flags. */
  boolean is(int flags) {
    return (node.access & flags) != 0;
  }

  boolean isStatic() {
    return is(Opcodes.ACC_STATIC);
  }

  boolean isPublic() {
    return is(Opcodes.ACC_PUBLIC);
  }

  boolean isPrivate() {
    return is(Opcodes.ACC_PRIVATE);
  }

  boolean isVoid() {
    return node.desc.endsWith(")V");
  }

  List<String> parameters() {
    return Stream.of(Type.getArgumentTypes(node.desc)).map(UserClasses::name).toList();
  }

  String returnType() {
    return UserClasses.name(Type.getReturnType(node.desc));
  }

  /** Its name and parameter types. */
  String signature() {
    return node.name + parameters();
  }

  List<Annotation> annotations() {
    return Annotation.of(node.visibleAnnotations);
  }

  List<Annotation> parameterAnnotations() {
    return node.visibleParameterAnnotations == null
        ? List.of()
        : Stream.of(node.visibleParameterAnnotations)
            .flatMap(nodes -> Annotation.of(nodes).stream())
            .toList();
  }

  @Nullable Integer line() {
    for (AbstractInsnNode instruction : node.instructions) {
      if (instruction instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return null;
  }

  UserMember member() {
    return new UserMember(owner.name(), node.name, parameters(), false);
  }
}
