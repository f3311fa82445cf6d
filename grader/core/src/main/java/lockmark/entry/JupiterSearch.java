package lockmark.entry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;

/** Finds annotations and methods where JUnit 5 looks for them. */
final class JupiterSearch {
  static final String API = "org.junit.jupiter.api.";
  static final String PARAMS = "org.junit.jupiter.params.";

  /** These pass from a class to its subclasses. All others pass only from an interface. */
  private static final Set<String> INHERITED =
      Set.of("TestInstance", "Timeout", "Tag", "ExtendWith", "ClassTemplate", "ParameterizedClass");

  private final UserClasses classes;

  JupiterSearch(UserClasses classes) {
    this.classes = classes;
  }

  /** With what composed annotations stand for, and repeated ones out of their containers. */
  List<Annotation> expand(List<Annotation> annotations) {
    List<Annotation> all = new ArrayList<>();
    expand(annotations, new HashSet<>(), all);
    return all;
  }

  private void expand(List<Annotation> annotations, Set<String> seen, List<Annotation> all) {
    for (Annotation annotation : annotations) {
      List<?> inside = annotation.list("value");
      Optional<UserClass> composed = classes.get(annotation.type());
      if (composed.isPresent()) {
        if (seen.add(annotation.type())) {
          expand(composed.get().annotations(), seen, all);
        }
      } else if (!inside.isEmpty() && inside.get(0) instanceof AnnotationNode) {
        inside.forEach(node -> all.add(Annotation.of((AnnotationNode) node)));
      } else if (annotation.type().equals(PARAMS + "provider.NullAndEmptySource")) {
        all.add(new Annotation(PARAMS + "provider.NullSource", Map.of()));
        all.add(new Annotation(PARAMS + "provider.EmptySource", Map.of()));
      } else if (annotation.type().startsWith("org.junit.jupiter.")) {
        all.add(annotation);
      }
    }
  }

  List<Annotation> annotations(UserMethod method) {
    return expand(method.annotations());
  }

  /** The annotation that is written on the method counts before one that it is composed of. */
  Optional<Annotation> find(UserMethod method, String type) {
    return Annotation.find(method.annotations(), type)
        .or(() -> Annotation.find(annotations(method), type));
  }

  /** Those that hold for the class, nearest first. */
  List<Annotation> annotations(UserClass type) {
    List<Annotation> all = new ArrayList<>(expand(type.annotations()));
    classes.interfaces(type).forEach(parent -> all.addAll(annotations(parent)));
    classes.superclass(type).stream()
        .flatMap(parent -> annotations(parent).stream())
        .filter(annotation -> INHERITED.contains(annotation.simpleName()))
        .forEach(all::add);
    return all;
  }

  /** The declared and inherited methods that nothing overrides, superclasses first or last. */
  List<UserMethod> methods(UserClass type, boolean topDown) {
    List<UserMethod> own = type.methods();
    List<UserMethod> ofSuperclass =
        classes.superclass(type).map(parent -> methods(parent, topDown)).orElse(List.of());
    List<UserMethod> ofInterfaces = new ArrayList<>();
    for (UserClass parent : classes.interfaces(type)) {
      methods(parent, topDown).stream()
          .filter(method -> !method.is(Opcodes.ACC_ABSTRACT) && !method.isPrivate())
          .forEach(ofInterfaces::add);
    }
    // JUnit counts the default methods of a class's own interfaces among its own.
    List<UserMethod> defaults = ofInterfaces.stream().filter(method -> !method.isStatic()).toList();
    Set<UserMethod> all = new LinkedHashSet<>();
    (topDown
            ? Stream.of(ofSuperclass, ofInterfaces, own)
            : Stream.of(own, defaults, ofInterfaces, ofSuperclass))
        .flatMap(List::stream)
        .filter(method -> own.stream().noneMatch(lower -> overrides(lower, method)))
        .forEach(all::add);
    return List.copyOf(all);
  }

  private static boolean overrides(UserMethod lower, UserMethod upper) {
    if (!lower.name().equals(upper.name())
        || lower.owner().equals(upper.owner())
        || lower.isStatic()
        || upper.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) {
      return false;
    }
    boolean visible =
        upper.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
            || upper.owner().prefix().equals(lower.owner().prefix());
    // An override of a generic method has other parameter types, and javac adds a bridge to it.
    return visible
        && (lower.parameters().equals(upper.parameters())
            || (upper.node().signature != null
                && lower.parameters().size() == upper.parameters().size()
                && lower.owner().node().methods.stream()
                    .anyMatch(
                        m -> m.name.equals(upper.name()) && m.desc.equals(upper.node().desc))));
  }
}
