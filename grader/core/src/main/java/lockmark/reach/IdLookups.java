package lockmark.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lockmark.jdk.JdkTable;
import lockmark.jdk.Means;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * Recognises a method that gives a thread the number that it got before, and draws one the first
 * time. Such a method may take a lock for itself, but can neither keep one nor wait for anything.
 */
final class IdLookups {
  private static final Pattern SIGNATURE =
      Pattern.compile("\\((Ljava/lang/Thread;)?\\)([IJ]|Ljava/lang/(Integer|Long);)");
  private static final Set<String> LOOKS =
      Set.of("get", "getOrDefault", "indexOf", "computeIfAbsent", "putIfAbsent");
  private static final Set<String> STORES =
      Set.of("set", "put", "add", "computeIfAbsent", "putIfAbsent");
  private static final Set<String> COUNTING =
      Set.of("getAndIncrement", "incrementAndGet", "getAndAdd", "addAndGet");

  private final Hierarchy classes;
  private final CallGraph graph;

  IdLookups(Hierarchy classes, CallGraph graph) {
    this.classes = classes;
    this.graph = graph;
  }

  boolean looksUpId(Code method) {
    if (!SIGNATURE.matcher(method.node().desc).matches() || isEntry(method)) {
      return false;
    }
    List<Site> sites = sitesUnder(method);
    List<Handle> calls = sites.stream().flatMap(site -> site.target().stream()).toList();
    boolean byThread =
        method.node().desc.startsWith("(L")
            || calls.stream().anyMatch(call -> call.getName().equals("currentThread"));
    List<String> onTable =
        calls.stream()
            .filter(
                call ->
                    classes.isSubtype(call.getOwner(), "java/lang/ThreadLocal")
                        || (byThread
                            && (classes.isSubtype(call.getOwner(), "java/util/Map")
                                || classes.isSubtype(call.getOwner(), "java/util/List"))))
            .map(Handle::getName)
            .toList();
    boolean draws = onTable.stream().anyMatch(STORES::contains);
    return onTable.stream().anyMatch(LOOKS::contains)
        && keepsToItself(sites, draws)
        && (draws || sites.stream().noneMatch(this::readsSharedState));
  }

  /** Whether it touches nothing but those fields, as a {@code reset} does. */
  boolean onlyTends(Code method, Set<DeclaredField> fields) {
    if (method.isInitializer()
        || isEntry(method)
        || method.sites().stream()
            .noneMatch(site -> fieldAt(site).filter(fields::contains).isPresent())) {
      return false;
    }
    return graph.callers(method).stream().allMatch(site -> site.method().isInitializer())
        && fields.containsAll(fieldsOf(method))
        && keepsToItself(sitesUnder(method), false);
  }

  /** The program's fields that the method touches, itself or through others. */
  Set<DeclaredField> fieldsOf(Code method) {
    return sitesUnder(method).stream()
        .flatMap(site -> fieldAt(site).stream())
        .collect(Collectors.toSet());
  }

  Optional<DeclaredField> fieldAt(Site site) {
    return site.instruction() instanceof FieldInsnNode access
        ? classes.field(access)
        : Optional.empty();
  }

  /** Whether the harness or a driver calls it. */
  private boolean isEntry(Code method) {
    return method.owner().sourceFile == null
        || graph.callers(method).stream().anyMatch(site -> site.file().isEmpty());
  }

  private boolean readsSharedState(Site site) {
    return fieldAt(site).filter(DeclaredField::isVolatile).isPresent()
        || site.target().filter(call -> meansOf(call) == Means.REGISTER).isPresent();
  }

  private boolean keepsToItself(List<Site> sites, boolean mayCount) {
    int held = 0;
    for (Handle call : sites.stream().flatMap(site -> site.target().stream()).toList()) {
      String name = call.getName();
      held |= name.equals("lock") ? 1 : name.equals("unlock") ? 2 : 0;
      boolean harmless =
          switch (meansOf(call)) {
            case FREE, REGISTER, HIDDEN_LOCK -> !name.equals("wait");
            case READ_MODIFY_WRITE -> mayCount && COUNTING.contains(name);
            case LOCK, READY_MADE ->
                name.endsWith("lock")
                    || name.equals("<init>")
                    || classes.isSubtype(call.getOwner(), "java/util/Map")
                    || classes.isSubtype(call.getOwner(), "java/util/List");
            case MONITOR, PARKING, THREADS -> false;
          };
      if (!harmless) {
        return false;
      }
    }
    return held == 0 || held == 3;
  }

  private Means meansOf(Handle call) {
    return classes.isOwnMethod(call.getOwner(), call.getName(), call.getDesc())
        ? Means.FREE
        : JdkTable.of(classes.jdkBase(call.getOwner()), call.getName(), "").means();
  }

  /** Its instructions and those of all that it calls, but for class initializers. */
  private List<Site> sitesUnder(Code method) {
    List<Code> methods = new ArrayList<>(List.of(method));
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < methods.size(); i++) {
      for (Site site : methods.get(i).sites()) {
        sites.add(site);
        graph.callees(site).stream()
            .filter(callee -> !callee.name().equals("<clinit>") && !methods.contains(callee))
            .forEach(methods::add);
      }
    }
    return sites;
  }
}
