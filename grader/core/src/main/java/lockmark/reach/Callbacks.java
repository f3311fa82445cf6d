package lockmark.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The methods of a submission that the JDK calls, so that no call of them is in its own code. */
final class Callbacks {
  private static final Set<String> FUNCTIONS =
      Set.of("java/lang/Runnable", "java/util/concurrent/Callable", "java/util/Comparator");
  private static final Set<String> PRINTERS = Set.of("append", "valueOf", "print", "println");

  private Callbacks() {}

  /** What may be called on any instance. The graded object is never a key in a collection. */
  static List<Code> ofInstance(Hierarchy classes, String type, boolean graded) {
    List<Optional<Code>> found = new ArrayList<>();
    if (classes.isSubtype(type, "java/lang/ThreadLocal")) {
      found.add(classes.method(type, "initialValue", "()Ljava/lang/Object;"));
    }
    if (classes.isSubtype(type, "java/lang/Thread")) {
      found.add(classes.method(type, "run", "()V"));
    } else if (classes.isSubtype(type, "java/util/concurrent/ForkJoinTask")) {
      Stream.of("()V", "()Ljava/lang/Object;")
          .forEach(descriptor -> found.add(classes.method(type, "compute", descriptor)));
      found.add(classes.method(type, "exec", "()Z"));
    }
    if (classes.isSubtype(type, "java/util/concurrent/Callable")) {
      found.add(
          classes.method(type, "call", "()Ljava/lang/Object;")); // invokeAll takes them in a list
    }
    if (!graded) {
      found.add(classes.method(type, "hashCode", "()I"));
      found.add(classes.method(type, "equals", "(Ljava/lang/Object;)Z"));
      if (classes.isSubtype(type, "java/lang/Comparable")) {
        found.add(classes.method(type, "compareTo", "(Ljava/lang/Object;)I"));
      }
    }
    return found.stream()
        .flatMap(Optional::stream)
        .filter(method -> classes.isOwn(method.owner().name))
        .toList();
  }

  /** What a JDK method may call on its arguments: a function's body, or toString to print it. */
  static List<Code> ofArguments(Hierarchy classes, Site site, Handle target) {
    List<Code> found = new ArrayList<>();
    for (Type parameter : Type.getArgumentTypes(target.getDesc())) {
      String type = parameter.getInternalName();
      if (FUNCTIONS.contains(type) || type.startsWith("java/util/function/")) {
        classes.methods(type).stream()
            .filter(method -> method.has(Opcodes.ACC_ABSTRACT) && !method.name().equals("equals"))
            .forEach(found::add);
      }
    }
    if (PRINTERS.contains(target.getName())) {
      site.previous()
          .pushedType()
          .map(Type::getInternalName)
          .filter(classes::isOwn)
          .flatMap(type -> classes.method(type, "toString", "()Ljava/lang/String;"))
          .ifPresent(found::add);
    }
    return found;
  }
}
