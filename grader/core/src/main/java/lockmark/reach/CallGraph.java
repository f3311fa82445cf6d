package lockmark.reach;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Rapid type analysis (Bacon and Sweeney, 1996): a virtual call reaches its method in each class
 * that reachable code instantiates. A lambda counts as called where it is made.
 */
final class CallGraph {
  private static final String OBJECT = "java/lang/Object";

  private record VirtualCall(Site site, String owner, String name, String descriptor) {}

  private record Inherited(Site site, String receiver, Code method) {}

  private final Hierarchy classes;
  private final String adapter;
  private final Map<Code, Set<Site>> callers = new LinkedHashMap<>();
  private final Map<Site, Set<Code>> callees = new HashMap<>();
  private final Set<String> instantiated = new LinkedHashSet<>();
  private final Set<String> graded = new HashSet<>();
  private final Set<VirtualCall> virtualCalls = new LinkedHashSet<>();
  private final Set<Inherited> followed = new HashSet<>();
  private final Deque<Code> pending = new ArrayDeque<>();

  CallGraph(Hierarchy classes, String adapter) {
    this.classes = classes;
    this.adapter = adapter;
    instantiated.add(adapter);
    classes.find(adapter).stream()
        .flatMap(node -> node.fields.stream())
        .filter(field -> (field.access & Opcodes.ACC_STATIC) == 0)
        .forEach(field -> graded.add(Type.getType(field.desc).getInternalName()));
    for (Code root : roots()) {
      callers.put(root, new LinkedHashSet<>());
      pending.add(root);
    }
    while (!pending.isEmpty()) {
      pending.remove().sites().forEach(this::visit);
    }
  }

  List<Code> roots() {
    return classes.methods(adapter);
  }

  Set<Code> methods() {
    return callers.keySet();
  }

  Set<Site> callers(Code method) {
    return callers.getOrDefault(method, Set.of());
  }

  Set<Code> callees(Site site) {
    return callees.getOrDefault(site, Set.of());
  }

  /** Whether it is the class of the object that the adapter holds. */
  boolean isGraded(String type) {
    return graded.contains(type);
  }

  private void visit(Site site) {
    if (site.instruction() instanceof FieldInsnNode access) {
      if (site.opcode() == Opcodes.GETSTATIC || site.opcode() == Opcodes.PUTSTATIC) {
        classes.field(access).ifPresent(field -> initialize(site, field.owner().name));
      }
    } else if (site.instruction() instanceof TypeInsnNode type && site.opcode() == Opcodes.NEW) {
      instantiate(site, type.desc);
    } else if (site.instruction() instanceof InvokeDynamicInsnNode lambda) {
      instantiate(site, Type.getReturnType(lambda.desc).getInternalName());
    }
    site.target().ifPresent(target -> call(site, target));
  }

  private void call(Site site, Handle target) {
    String owner = target.getOwner();
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      instantiate(site, owner);
    }
    if (target.getTag() == Opcodes.H_INVOKEVIRTUAL
        || target.getTag() == Opcodes.H_INVOKEINTERFACE) {
      Optional<Code> hidden =
          classes.isOwn(owner)
              ? classes
                  .declared(owner, target.getName(), target.getDesc())
                  .filter(method -> method.has(Opcodes.ACC_PRIVATE))
              : Optional.empty();
      hidden.ifPresentOrElse(
          method -> link(site, method),
          () -> callVirtual(new VirtualCall(site, owner, target.getName(), target.getDesc())));
    } else if (classes.isOwn(owner)) {
      select(site, owner, target.getName(), target.getDesc());
    } else if (target.getTag() == Opcodes.H_INVOKESPECIAL && !target.getName().equals("<init>")) {
      classes
          .method(owner, target.getName(), target.getDesc())
          .ifPresent(method -> follow(site, site.method().owner().name, method));
    }
    if (!classes.isOwnMethod(owner, target.getName(), target.getDesc())) {
      for (Code callback : Callbacks.ofArguments(classes, site, target)) {
        callVirtual(
            new VirtualCall(site, callback.owner().name, callback.name(), callback.node().desc));
      }
    }
  }

  private void callVirtual(VirtualCall call) {
    if (virtualCalls.add(call)) {
      List.copyOf(instantiated).forEach(type -> dispatch(call, type));
    }
  }

  private void dispatch(VirtualCall call, String type) {
    // hashCode() or toString() on an Object is meant for an item, never for the structure itself.
    boolean onItem = call.owner().equals(OBJECT) && isGraded(type);
    if (!onItem && classes.isSubtype(type, call.owner())) {
      select(call.site(), type, call.name(), call.descriptor());
    }
  }

  private void select(Site site, String type, String name, String descriptor) {
    Code method = classes.method(type, name, descriptor).orElse(null);
    if (method == null) {
      return;
    }
    if (!classes.isOwn(method.owner().name)) {
      follow(site, type, method);
      return;
    }
    link(site, method);
    if (method.has(Opcodes.ACC_STATIC)) {
      initialize(site, method.owner().name);
    }
  }

  /** An inherited JDK method may call an override, as {@code AbstractQueue.add} calls offer. */
  private void follow(Site site, String receiver, Code method) {
    if (!followed.add(new Inherited(site, receiver, method))) {
      return;
    }
    for (AbstractInsnNode instruction : method.node().instructions) {
      if (instruction instanceof MethodInsnNode call
          && !call.name.equals("<init>")
          && !call.owner.equals(OBJECT)
          && classes.isSubtype(receiver, call.owner)) {
        select(site, receiver, call.name, call.desc);
      }
    }
  }

  private void instantiate(Site site, String type) {
    if (!classes.isOwn(type)) {
      return;
    }
    initialize(site, type);
    for (Code callback : Callbacks.ofInstance(classes, type, isGraded(type))) {
      link(site, callback);
    }
    if (instantiated.add(type)) {
      List.copyOf(virtualCalls).forEach(call -> dispatch(call, type));
    }
  }

  private void initialize(Site site, String type) {
    for (String supertype : classes.supertypes(type)) {
      if (classes.isOwn(supertype) && (supertype.equals(type) || !classes.isInterface(supertype))) {
        classes.declared(supertype, "<clinit>", "()V").ifPresent(method -> link(site, method));
      }
    }
  }

  private void link(Site site, Code method) {
    if (!callers.containsKey(method)) {
      pending.add(method);
    }
    callers.computeIfAbsent(method, unused -> new LinkedHashSet<>()).add(site);
    callees.computeIfAbsent(site, unused -> new LinkedHashSet<>()).add(method);
  }
}
