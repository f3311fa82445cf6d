package lockmark.reach;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Tells whether a submission's instances affect each other through static fields. */
public final class StaticState {
  /** JDK types, by the start of their names, that never change or whose changes do not matter. */
  private static final List<String> HARMLESS =
      List.of(
          "java/lang/String",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Short",
          "java/lang/Byte",
          "java/lang/Boolean",
          "java/lang/Character",
          "java/lang/Double",
          "java/lang/Float",
          "java/lang/Class",
          "java/lang/System$Logger",
          "java/lang/invoke/",
          "java/io/Print",
          "java/math/",
          "java/time/",
          "java/util/Comparator",
          "java/util/function/",
          "java/util/logging/",
          "java/util/random/",
          "java/util/regex/Pattern",
          "java/util/SplittableRandom");

  private static final List<String> HARMLESS_BASES =
      List.of("java/lang/Enum", "java/lang/Throwable", "java/util/Random");

  private final Reach reach;
  private final Hierarchy classes;

  private StaticState(Reach reach) {
    this.reach = reach;
    this.classes = reach.classes();
  }

  /** Whether judged code writes a static field, or uses a changeable object that one holds. */
  public static boolean isKept(Reach reach) {
    return reach.sites().stream().anyMatch(new StaticState(reach)::shares);
  }

  private boolean shares(Site site) {
    Code method = site.method();
    if (method.name().equals("<clinit>")) {
      return false;
    }
    if (method.isSynchronized() && method.has(Opcodes.ACC_STATIC)) {
      return true;
    }
    if (site.opcode() == Opcodes.LDC) {
      return isLockedOn(site);
    }
    if (site.opcode() != Opcodes.GETSTATIC && site.opcode() != Opcodes.PUTSTATIC) {
      return false;
    }
    DeclaredField field = reach.field(site).orElse(null);
    if (field == null
        || reach.helpers().covers(field)
        || (field.node().access & Opcodes.ACC_SYNTHETIC) != 0) {
      return false;
    }
    return site.writesField() || isLockedOn(site) || isMutable(heldType(field), new HashSet<>());
  }

  private static boolean isLockedOn(Site value) {
    return value.next().opcode() == Opcodes.DUP
        && value.next().next().next().opcode() == Opcodes.MONITORENTER;
  }

  /** The class that the initializer constructs for the field, or else its declared type. */
  private Type heldType(DeclaredField field) {
    return reach.sites().stream()
        .filter(site -> site.writesField() && reach.field(site).equals(Optional.of(field)))
        .flatMap(site -> site.previous().target().stream())
        .filter(target -> target.getName().equals("<init>"))
        .map(target -> Type.getObjectType(target.getOwner()))
        .findFirst()
        .orElse(Type.getType(field.node().desc));
  }

  private boolean isMutable(Type type, Set<String> seen) {
    if (type.getSort() != Type.OBJECT) {
      return type.getSort() == Type.ARRAY;
    }
    String name = type.getInternalName();
    if (!seen.add(name)
        || name.equals("java/lang/Object")
        || HARMLESS_BASES.stream().anyMatch(base -> classes.isSubtype(name, base))) {
      return false;
    }
    if (!classes.isOwn(name)) {
      return name.matches("java/lang/StringBu.*")
          || !(name.endsWith("FieldUpdater") || HARMLESS.stream().anyMatch(name::startsWith));
    }
    ClassNode owner = classes.find(name).orElseThrow();
    for (FieldNode node : owner.fields) {
      DeclaredField field = new DeclaredField(owner, node);
      if ((node.access & Opcodes.ACC_STATIC) == 0
          && (field.isVolatile()
              || reach.isReassigned(field)
              || isMutable(Type.getType(node.desc), seen))) {
        return true;
      }
    }
    return classes.isInterface(name)
        || classes.methods(name).stream().anyMatch(Code::isSynchronized)
        || (!owner.superName.equals("java/lang/Record")
            && isMutable(Type.getObjectType(owner.superName), seen));
  }
}
