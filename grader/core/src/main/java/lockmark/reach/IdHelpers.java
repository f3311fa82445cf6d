package lockmark.reach;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Recognises a student's own way of numbering threads, which is not part of the algorithm. It goes
 * by what the code does, never by a name.
 */
final class IdHelpers {
  private static final String THREAD_LOCAL = "java/lang/ThreadLocal";
  private static final Set<String> BOXES =
      Set.of("java/lang/Integer", "java/lang/Long", "java/lang/Short", "java/lang/Byte");
  private static final Set<String> COUNTING = Set.of("getAndIncrement", "incrementAndGet");

  private final Hierarchy classes;
  private final CallGraph graph;
  private final Set<Code> methods = new HashSet<>();
  private final Set<Site> sites = new HashSet<>();
  private final Set<DeclaredField> fields = new HashSet<>();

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
    var lookups = new IdLookups(classes, graph);
    graph.methods().stream().filter(lookups::looksUpId).forEach(methods::add);
    Set<DeclaredField> touched = new HashSet<>(fields);
    Set<Code> suppliers = new HashSet<>(methods);
    sites.forEach(site -> suppliers.addAll(graph.callees(site)));
    suppliers.forEach(method -> touched.addAll(lookups.fieldsOf(method)));
    sites.forEach(site -> lookups.fieldAt(site).ifPresent(touched::add));
    graph.methods().stream()
        .filter(method -> lookups.onlyTends(method, touched))
        .toList()
        .forEach(methods::add);
    // A field that other code uses too is part of the algorithm.
    graph.methods().stream()
        .filter(
            method ->
                !methods.contains(method) && !suppliers.contains(method) && !method.isInitializer())
        .forEach(
            method ->
                method.sites().forEach(site -> lookups.fieldAt(site).ifPresent(touched::remove)));
    fields.addAll(touched);
  }

  boolean covers(Code method) {
    return methods.contains(method);
  }

  /** Whether the instruction makes an initializer, such as {@code next::getAndIncrement}. */
  boolean covers(Site site) {
    return sites.contains(site);
  }

  /** Whether the field holds thread ids, or what they are drawn from. */
  boolean covers(DeclaredField field) {
    return fields.contains(field);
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
    methods.addAll(bodies);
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
