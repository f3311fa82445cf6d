package lockmark.reach;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Recognises a student's own way of numbering threads, which is not part of the algorithm. */
final class IdHelpers {
  private static final Pattern CLASS_NAME =
      Pattern.compile(
          "(my|unique|simple)?thread(local)?id(s|entifier|entity)?"
              + "(gen|generator|provider|helper|manager|allocator|registry|utils?)?");
  private static final String THREAD_LOCAL = "java/lang/ThreadLocal";
  private static final Set<String> BOXES =
      Set.of("java/lang/Integer", "java/lang/Long", "java/lang/Short", "java/lang/Byte");
  private static final Set<String> COUNTING = Set.of("getAndIncrement", "incrementAndGet");

  private final Hierarchy classes;
  private final CallGraph graph;
  private final Set<Code> initializers = new HashSet<>();
  private final Set<Site> sites = new HashSet<>();
  private final Set<Field> fields = new HashSet<>();

  IdHelpers(Hierarchy classes, CallGraph graph) {
    this.classes = classes;
    this.graph = graph;
    for (Code method : graph.methods()) {
      for (Site site : method.sites()) {
        if (site.instruction() instanceof MethodInsnNode call
            && makesIds(site, call)
            && site.next().instruction() instanceof FieldInsnNode store) {
          classes.field(store).ifPresent(fields::add);
        }
      }
    }
  }

  boolean covers(Code method) {
    return initializers.contains(method) || isHelperClass(method.owner().name);
  }

  /** Whether the instruction makes an initializer, such as {@code next::getAndIncrement}. */
  boolean covers(Site site) {
    return sites.contains(site);
  }

  /** Whether the field is a helper class's, or holds a thread-local id. */
  boolean covers(Field field) {
    return fields.contains(field) || isHelperClass(field.owner().name);
  }

  boolean isHelperClass(String type) {
    String simple = type.substring(type.lastIndexOf('/') + 1);
    return !graph.isGraded(type)
        && Arrays.stream(simple.toLowerCase(Locale.ROOT).replace("_", "").split("\\$"))
            .anyMatch(part -> CLASS_NAME.matcher(part).matches());
  }

  private boolean makesIds(Site site, MethodInsnNode call) {
    if (call.name.equals("<init>")) {
      return classes.isOwn(call.owner)
          && classes.isSubtype(call.owner, THREAD_LOCAL)
          && mark(call.owner, "initialValue");
    }
    if (!call.name.equals("withInitial") || !classes.isSubtype(call.owner, THREAD_LOCAL)) {
      return false;
    }
    Site supplier = site.previous();
    Handle target = supplier.target().orElse(null);
    if (target == null) {
      return false;
    }
    if (!(supplier.instruction() instanceof InvokeDynamicInsnNode lambda)) {
      return target.getName().equals("<init>") && mark(target.getOwner(), "get");
    }
    boolean integer = isBox(((Type) lambda.bsmArgs[2]).getReturnType());
    boolean ids =
        classes.isOwnMethod(target.getOwner(), target.getName(), target.getDesc())
            ? graph.callees(supplier).stream()
                .filter(body -> body.name().equals(target.getName()))
                .anyMatch(body -> handsOutIds(body, integer))
            : integer || COUNTING.contains(target.getName());
    if (ids) {
      sites.add(supplier);
      // javac checks a bound receiver for null: load, dup, requireNonNull, pop.
      if (supplier.previous().opcode() == Opcodes.POP) {
        sites.add(supplier.previous().previous().previous().previous());
      }
    }
    return ids;
  }

  private boolean mark(String type, String name) {
    List<Code> bodies =
        classes.supertypes(type).stream()
            .filter(classes::isOwn)
            .flatMap(owner -> classes.methods(owner).stream())
            .filter(body -> body.name().equals(name) && !body.has(Opcodes.ACC_BRIDGE))
            .filter(body -> handsOutIds(body, isBox(Type.getReturnType(body.node().desc))))
            .toList();
    initializers.addAll(bodies);
    return !bodies.isEmpty();
  }

  /** It gives a whole number that is no constant, or draws one for the object that it builds. */
  private static boolean handsOutIds(Code body, boolean declaredInteger) {
    boolean integer = declaredInteger;
    boolean varies = false;
    for (Site site : body.sites()) {
      Handle target = site.target().orElse(null);
      if (target != null && COUNTING.contains(target.getName())) {
        return true;
      }
      boolean boxes = target != null && BOXES.contains(target.getOwner());
      integer |= boxes && site.next().opcode() == Opcodes.ARETURN;
      varies |= site.writesField() || (target != null && !boxes);
    }
    return integer && varies;
  }

  private static boolean isBox(Type type) {
    return BOXES.contains(type.getInternalName());
  }
}
