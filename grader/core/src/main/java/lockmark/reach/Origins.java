package lockmark.reach;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Where the objects that a program calls were made, and which of them other threads can get at.
 *
 * <p>This is an inclusion-based points-to analysis (Andersen, 1994) with one node for each field,
 * parameter and result. Arrays and the JDK's containers are not followed: what goes into one is
 * <em>lost</em>, and what comes out may be any lost object, or one that the JDK made.
 */
public final class Origins {
  private static final String THREAD_LOCAL = "java/lang/ThreadLocal";

  /** JDK methods that look at an argument, and keep no hold on it. */
  private static final Pattern LOOKS =
      Pattern.compile(
          "java/util/Collections\\.(reverse|sort|shuffle|min|max|swap|frequency)"
              + "|java/util/\\w+\\.(addAll|containsAll|removeAll|putAll)"
              + "|java/util/(ArrayList|ArrayDeque|LinkedList|HashSet|HashMap|Vector)\\.<init>"
              + "|java/(io/Print\\w+|lang/String\\w*)\\.\\w+"
              + "|java/util/stream/\\w+\\.(forEach\\w*|\\w+Match)|java/(util|lang)/\\w+\\.forEach"
              + "|java/util/Objects\\.requireNonNull");

  /** JDK methods whose result is a plain collection of their own. */
  private static final Pattern MAKES =
      Pattern.compile("java/util/((List|Set|Map)\\.(of|copyOf)|Arrays\\.asList)");

  /** An object, known by the instruction that makes it. */
  public record Made(Site site, String type) {}

  /** The nodes that are no part of the program. */
  private enum Place {
    /** As an object: one that the JDK made, or any that is lost. As a node: all the lost ones. */
    UNKNOWN,
    /** Holds what any field holds. */
    FIELDS,
    /** Holds what a field updater or a handle may write to any field. */
    BY_HANDLE,
    /** Holds what any thread-local holds. */
    THREAD_LOCALS
  }

  private record Result(Code method) {}

  private final Hierarchy classes;
  private final CallGraph graph;
  private final Map<Code, Operands> operands = new HashMap<>();
  private final Map<Object, Set<Object>> held = new HashMap<>();
  private final Map<Object, Set<Object>> edges = new HashMap<>();
  private final List<Site> calls = new ArrayList<>();

  Origins(Hierarchy classes, CallGraph graph) {
    this.classes = classes;
    this.graph = graph;
    for (Code method : graph.methods()) {
      operands.put(method, new Operands(method));
    }
    graph.methods().forEach(method -> method.sites().forEach(this::visit));
    graph.methods().forEach(this::noteCallback);
    propagate();
    // What a lambda captures goes wherever the lambda goes.
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Site site : calls) {
        if (site.instruction() instanceof InvokeDynamicInsnNode && isShared(made(site))) {
          for (Set<Object> captured : operands(site)) {
            grew |= flow(captured, Place.FIELDS);
          }
        }
      }
      propagate();
    }
  }

  /** The calls and method references of all reachable code, judged or not. */
  public List<Site> calls() {
    return List.copyOf(calls);
  }

  /** The known objects that a call may be made on. */
  public List<Made> receivers(Site call) {
    Set<Object> objects = new HashSet<>(receiving(call));
    if (objects.contains(Place.UNKNOWN)) {
      objects.addAll(held(Place.UNKNOWN));
    }
    String owner = call.target().orElseThrow().getOwner();
    return objects.stream()
        .filter(Made.class::isInstance)
        .map(Made.class::cast)
        .filter(made -> classes.isSubtype(made.type(), owner))
        .toList();
  }

  /** Whether {@link #receivers} is all that the call may be made on. */
  public boolean isExact(Site call) {
    return !receiving(call).contains(Place.UNKNOWN) && !receivers(call).isEmpty();
  }

  /** Whether the call is made only on objects that no second thread can reach. */
  public boolean isConfined(Site call) {
    return isExact(call) && receivers(call).stream().noneMatch(this::isShared);
  }

  /** The instructions that take the value which this one leaves on the stack. */
  public List<Site> consumers(Site site) {
    return site.method().sites().stream()
        .filter(other -> operands(other).stream().anyMatch(sources -> sources.contains(site)))
        .toList();
  }

  /** The calls that hand the object to the JDK as an argument. */
  public List<Site> handedToJdk(Made object) {
    return calls.stream()
        .filter(call -> graph.callees(call).isEmpty())
        .filter(
            call ->
                operands(call).stream()
                    .skip(call.opcode() == Opcodes.INVOKESTATIC ? 0 : 1)
                    .flatMap(Set::stream)
                    .anyMatch(source -> held(source).contains(object)))
        .toList();
  }

  private boolean isShared(Made object) {
    return held(Place.FIELDS).contains(object) || held(Place.UNKNOWN).contains(object);
  }

  private Set<Object> receiving(Site call) {
    Set<Object> objects = new HashSet<>();
    List<Set<Object>> given = operands(call);
    if (given.isEmpty() || call.target().orElseThrow().getTag() == Opcodes.H_INVOKESTATIC) {
      objects.add(Place.UNKNOWN);
    } else {
      given.get(0).forEach(source -> objects.addAll(held(source)));
    }
    return objects;
  }

  /** The JDK may call a method that no call of the program's own leads to. */
  private void noteCallback(Code method) {
    if (graph.callers(method).stream().anyMatch(site -> site.target().isEmpty())) {
      operandsOf(method).parameters().forEach(parameter -> hold(parameter, Place.UNKNOWN));
      flow(
          Set.of(new Result(method)),
          method.name().equals("initialValue") ? Place.THREAD_LOCALS : Place.UNKNOWN);
    }
  }

  private void visit(Site site) {
    List<Set<Object>> given = operands(site);
    int opcode = site.opcode();
    if (opcode == Opcodes.NEW) {
      hold(site, made(site));
    } else if (site.instruction() instanceof FieldInsnNode access) {
      Optional<DeclaredField> field = classes.field(access);
      if (site.writesField() && !given.isEmpty()) {
        flow(given.get(given.size() - 1), field.isPresent() ? field.get() : Place.UNKNOWN);
        flow(given.get(given.size() - 1), Place.FIELDS);
      } else {
        field.ifPresentOrElse(
            own -> flow(Set.of(own, Place.BY_HANDLE), site), () -> hold(site, Place.UNKNOWN));
      }
    } else if (opcode == Opcodes.AASTORE && !given.isEmpty()) {
      flow(given.get(2), Place.UNKNOWN);
    } else if (opcode == Opcodes.ARETURN && !given.isEmpty()) {
      flow(given.get(0), new Result(site.method()));
    } else if (site.target().isPresent()) {
      calls.add(site);
      call(site, site.target().get(), given);
    } else if (opcode != Opcodes.ACONST_NULL) {
      hold(site, Place.UNKNOWN);
    }
  }

  private void call(Site site, Handle target, List<Set<Object>> given) {
    boolean isLambda = site.instruction() instanceof InvokeDynamicInsnNode;
    boolean makesLocals =
        isLambda && site.next().target().filter(t -> t.getName().equals("withInitial")).isPresent();
    for (Code callee : graph.callees(site)) {
      boolean direct =
          callee.name().equals(target.getName()) && callee.node().desc.equals(target.getDesc());
      List<Object> parameters = operandsOf(callee).parameters();
      boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
      for (int i = 0; i < parameters.size(); i++) {
        if (direct && !constructs && i < given.size()) {
          flow(given.get(i), parameters.get(i));
        } else {
          hold(parameters.get(i), Place.UNKNOWN);
        }
      }
      Object to =
          makesLocals || callee.name().equals("initialValue")
              ? Place.THREAD_LOCALS
              : direct && !isLambda ? site : Place.UNKNOWN;
      flow(Set.of(new Result(callee)), to);
    }
    if (isLambda) {
      hold(site, made(site));
      if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
        hold(makesLocals ? Place.THREAD_LOCALS : Place.UNKNOWN, new Made(site, target.getOwner()));
        given.forEach(sources -> flow(sources, Place.UNKNOWN));
      } else if (graph.callees(site).isEmpty()) {
        hold(makesLocals ? Place.THREAD_LOCALS : site, Place.UNKNOWN);
      }
    } else if (!classes.isOwnMethod(target.getOwner(), target.getName(), target.getDesc())
        || classes.isInterface(target.getOwner())) {
      callOutside(site, (MethodInsnNode) site.instruction(), given);
    }
  }

  /** A call that may run the JDK's code, or a lambda. */
  private void callOutside(Site site, MethodInsnNode call, List<Set<Object>> given) {
    int first = site.opcode() == Opcodes.INVOKESTATIC ? 0 : 1;
    List<Set<Object>> arguments = given.subList(Math.min(first, given.size()), given.size());
    if (classes.isSubtype(call.owner, THREAD_LOCAL)) {
      if (call.name.equals("withInitial")
          && !(site.previous().instruction() instanceof InvokeDynamicInsnNode)) {
        hold(Place.THREAD_LOCALS, Place.UNKNOWN);
      }
      arguments.forEach(
          sources -> flow(sources, call.name.equals("set") ? Place.THREAD_LOCALS : Place.UNKNOWN));
      if (call.name.equals("get")) {
        flow(Set.of(Place.THREAD_LOCALS), site);
      } else {
        hold(site, Place.UNKNOWN);
      }
      return;
    }
    String result = Type.getReturnType(call.desc).getInternalName();
    boolean makes = MAKES.matcher(call.owner + "." + call.name).matches();
    hold(site, makes ? new Made(site, result) : Place.UNKNOWN);
    if (call.name.matches("newUpdater|find(Static)?VarHandle")) {
      flow(Set.of(Place.FIELDS), Place.UNKNOWN);
      hold(Place.BY_HANDLE, Place.UNKNOWN);
    }
    if (!LOOKS.matcher(call.owner + "." + call.name).matches()) {
      arguments.forEach(sources -> flow(sources, Place.UNKNOWN));
    }
    // The result may be a view of the receiver, such as a read lock or a key set.
    if (!makes
        && !given.isEmpty()
        && (result.startsWith("java/util/") || call.name.matches("requireNonNull|clone"))) {
      flow(given.get(0), site);
    }
  }

  private static Made made(Site site) {
    return new Made(
        site,
        site.instruction() instanceof InvokeDynamicInsnNode lambda
            ? Type.getReturnType(lambda.desc).getInternalName()
            : ((TypeInsnNode) site.instruction()).desc);
  }

  Operands operandsOf(Code method) {
    return operands.computeIfAbsent(method, Operands::new);
  }

  List<Set<Object>> operands(Site site) {
    return operandsOf(site.method()).of(site);
  }

  private Set<Object> held(Object node) {
    return held.getOrDefault(node, Set.of());
  }

  private void hold(Object node, Object object) {
    held.computeIfAbsent(node, unused -> new HashSet<>()).add(object);
  }

  private boolean flow(Set<?> from, Object to) {
    boolean added = false;
    for (Object node : from) {
      added |= edges.computeIfAbsent(node, unused -> new HashSet<>()).add(to);
    }
    return added;
  }

  private void propagate() {
    Deque<Object> pending = new ArrayDeque<>(held.keySet());
    while (!pending.isEmpty()) {
      Object from = pending.remove();
      for (Object to : edges.getOrDefault(from, Set.of())) {
        if (!to.equals(from)
            && held.computeIfAbsent(to, unused -> new HashSet<>()).addAll(held(from))) {
          pending.add(to);
        }
      }
    }
  }
}
