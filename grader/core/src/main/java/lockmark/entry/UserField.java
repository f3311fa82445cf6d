package lockmark.entry;

import java.util.List;
import lockmark.entry.support.UserMember;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldNode;

/** A field in one of the user's class files. */
record UserField(UserClass owner, FieldNode node) {
  String name() {
    return node.name;
  }

  /** Whether it has any of these access flags. */
  boolean is(int flags) {
    return (node.access & flags) != 0;
  }

  String type() {
    return UserClasses.name(Type.getType(node.desc));
  }

  List<Annotation> annotations() {
    return Annotation.of(node.visibleAnnotations);
  }

  UserMember member() {
    return new UserMember(owner.name(), node.name, List.of(type()), true);
  }
}
