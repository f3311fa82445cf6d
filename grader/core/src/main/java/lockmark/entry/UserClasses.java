package lockmark.entry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** The user's compiled classes, and how they inherit from each other. */
final class UserClasses {
  private final Map<String, UserClass> byName = new TreeMap<>();

  UserClasses(Map<String, byte[]> files) {
    files.forEach(
        (name, bytes) -> {
          ClassNode node = new ClassNode();
          new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
          byName.put(name, new UserClass(node));
        });
  }

  /** A type's name as {@link Class#getName} spells it. */
  static String name(Type type) {
    return type.getSort() == Type.ARRAY
        ? type.getDescriptor().replace('/', '.')
        : type.getClassName();
  }

  static String simpleName(String binaryName) {
    return binaryName.replaceFirst(".*[.$]", "");
  }

  Collection<UserClass> all() {
    return byName.values();
  }

  /** By binary or internal name. */
  Optional<UserClass> get(String name) {
    return Optional.ofNullable(byName.get(name.replace('/', '.')));
  }

  Optional<UserClass> superclass(UserClass type) {
    return get(type.node().superName);
  }

  List<UserClass> interfaces(UserClass type) {
    return type.node().interfaces.stream().flatMap(name -> get(name).stream()).toList();
  }

  List<UserClass> members(UserClass type) {
    return type.members().stream().flatMap(name -> get(name).stream()).toList();
  }

  /** The class and those of its superclasses that are the user's, from the class upwards. */
  List<UserClass> lineage(UserClass type) {
    List<UserClass> lineage = new ArrayList<>(List.of(type));
    superclass(type).ifPresent(parent -> lineage.addAll(lineage(parent)));
    return lineage;
  }

  /** The lineage, and then the user's interfaces that it implements. */
  List<UserClass> ancestry(UserClass type) {
    List<UserClass> ancestry = lineage(type);
    for (int i = 0; i < ancestry.size(); i++) {
      interfaces(ancestry.get(i)).stream()
          .filter(parent -> !ancestry.contains(parent))
          .forEachOrdered(ancestry::add);
    }
    return ancestry;
  }

  /** The declared and inherited methods, nearest first, with the overridden ones among them. */
  Stream<UserMethod> methods(UserClass type) {
    return ancestry(type).stream().flatMap(ancestor -> ancestor.methods().stream());
  }

  /** The internal name of the nearest superclass that is not the user's. */
  String foreignSuperclass(UserClass type) {
    List<UserClass> lineage = lineage(type);
    return lineage.get(lineage.size() - 1).node().superName;
  }
}
