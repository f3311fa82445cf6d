package lockmark.reach;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.protocol.Program;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * The code that a submission is judged on: what its constructor and graded operations can reach,
 * less its thread-id helper and whatever only that helper reaches.
 */
public final class Reach {
  private final Program program;
  private final Hierarchy classes;
  private final CallGraph graph;
  private final IdHelpers helpers;
  private final Set<Code> judged = new LinkedHashSet<>();
  private final List<Site> sites = new ArrayList<>();
  private final Set<DeclaredField> read = new HashSet<>();
  private final Set<DeclaredField> reassigned = new HashSet<>();
  private @Nullable Origins origins;

  private Reach(Program program) {
    this.program = program;
    classes = new Hierarchy(program);
    graph = new CallGraph(classes, program.adapter().replace('.', '/'));
    helpers = new IdHelpers(classes, graph);
    Deque<Code> pending = new ArrayDeque<>(graph.roots());
    while (!pending.isEmpty()) {
      Code method = pending.remove();
      if (helpers.covers(method) || !judged.add(method)) {
        continue;
      }
      for (Site site : method.sites()) {
        if (!helpers.covers(site)) {
          pending.addAll(graph.callees(site));
          if (!site.file().isEmpty()) {
            sites.add(site);
          }
        }
      }
    }
    for (Site site : sites) {
      if (site.readsField()) {
        field(site).ifPresent(read::add);
      } else if (!site.method().isInitializer()) {
        field(site).ifPresent(reassigned::add);
      }
    }
  }

  public static Reach of(Program program) {
    return new Reach(program);
  }

  /** Worked out when first asked for, since few submissions need it. */
  public Origins origins() {
    if (origins == null) {
      origins = new Origins(classes, graph);
    }
    return origins;
  }

  public Items items() {
    return new Items(graph, origins(), sites);
  }

  public Hierarchy classes() {
    return classes;
  }

  /** The judged instructions that the student wrote, method by method. */
  public List<Site> sites() {
    return Collections.unmodifiableList(sites);
  }

  /** The adapter's instructions, which may call operations that the JDK's classes provide. */
  public List<Site> adapterSites() {
    return graph.roots().stream().flatMap(method -> method.sites().stream()).toList();
  }

  /** Where the graded class is constructed, for a finding that no line of its own is behind. */
  public Optional<Site> gradedClass() {
    return sites.stream()
        .filter(site -> site.method().isInitializer() && graph.isGraded(site.method().owner().name))
        .findFirst();
  }

  /** The judged instructions, the adapter's included, that may call the method. */
  public List<Site> callers(Code method) {
    return graph.callers(method).stream().filter(site -> judged.contains(site.method())).toList();
  }

  /** The program's own methods that the instruction may call. */
  public Set<Code> callees(Site site) {
    return Collections.unmodifiableSet(graph.callees(site));
  }

  /** The program's own field that the instruction reads or writes. */
  public Optional<DeclaredField> field(Site site) {
    return site.instruction() instanceof FieldInsnNode access
        ? classes.field(access)
        : Optional.empty();
  }

  public boolean isRead(DeclaredField field) {
    return read.contains(field);
  }

  /** Whether judged code writes the field outside constructors and static initializers. */
  public boolean isReassigned(DeclaredField field) {
    return reassigned.contains(field);
  }

  /** Whether the method has the name that was bound to that operation. */
  public boolean isOperation(Code method, String operation) {
    return method.name().equals(program.methodNames().getOrDefault(operation, operation));
  }

  /** The program, knowing which of its methods are graded and which only produce a thread id. */
  public Program annotated() {
    return program.withMethods(
        names(graph.methods().stream().filter(helpers::covers)), names(judged.stream()));
  }

  private static List<String> names(Stream<Code> methods) {
    return methods
        .map(method -> method.owner().name + "." + method.name() + method.node().desc)
        .sorted()
        .toList();
  }

  IdHelpers helpers() {
    return helpers;
  }
}
