package lockmark.bind;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Operation.Value;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Pairs one class's methods with a shape's operations: by name, by likeness, then by elimination.
 */
final class ShapeMatcher {
  /** Common extras, which are never an operation under another name. */
  private static final Pattern EXTRA =
      Pattern.compile(
          "main|run|call|start|close|reset|clear|init.*|size|length|count|capacity|peek.*|top|front|first|last"
              + "|tostring|hashcode|equals|clone|compareto|finalize|validate|lockinterruptibly|newcondition"
              + "|(try|is|has|get|set|print|show|display|dump|test|check|available).*");

  private final Outlines outlines;
  private final Demand demand;
  private final List<Shape.Member> members;
  private final Outline type;
  private final List<Routine> methods;
  private final Map<String, Target> targets = new LinkedHashMap<>();

  private ShapeMatcher(Outline type, Outlines outlines, Demand demand) {
    this.outlines = outlines;
    this.demand = demand;
    this.members = demand.members();
    this.type = type;
    this.methods = outlines.methods(type);
  }

  static Fit match(Outline type, Outlines outlines, Demand demand) {
    return new ShapeMatcher(type, outlines, demand).fit();
  }

  static boolean isExtra(Routine method) {
    return EXTRA.matcher(Spelling.plain(method.name())).matches();
  }

  private Fit fit() {
    members.forEach(this::bindByName);
    int named = targets.size();
    guess(onlyFor(ShapeMatcher::resembles));
    guess(onlyFor(ShapeMatcher::mentions));
    // Beside public operations, a package-private method is a helper.
    boolean open = targets.values().stream().anyMatch(t -> t.entry().is(Opcodes.ACC_PUBLIC));
    guess((member, method) -> method.is(Opcodes.ACC_PUBLIC) && !isExtra(method));
    guess((member, method) -> !open && !isExtra(method));
    // An acquiring method that was guessed may return a token that explains its partner.
    int guesses = targets.size() - named;
    unbound().forEach(this::bindByName);

    Map<String, String> lacking = new LinkedHashMap<>();
    for (Shape.Member member : members) {
      String name = member.operation().name();
      Target target = targets.get(name);
      if (target == null ? !member.optional() : returnsStrangers(member, target)) {
        lacking.put(name, lack(member));
      }
    }
    targets.keySet().removeAll(lacking.keySet());
    boolean allStatic =
        !targets.isEmpty()
            && targets.values().stream().allMatch(t -> t.entry().is(Opcodes.ACC_STATIC));
    return new Fit(
        targets, guesses, lacking, demand.lacksConstructor(type, allStatic).orElse(null));
  }

  /** The likeness, where a method has it to one operation and no other. */
  private BiPredicate<Shape.Member, Routine> onlyFor(BiPredicate<Routine, Shape.Member> like) {
    return (member, method) ->
        like.test(method, member)
            && members.stream().filter(m -> like.test(method, m)).count() == 1;
  }

  private void bindByName(Shape.Member member) {
    Target acquirer = acquirer(member);
    List<Target> found = new ArrayList<>();
    for (String name : member.names()) {
      List<Target> overloads = named(name, member.operation(), acquirer);
      overloads.sort(
          Comparator.comparing((Target t) -> !t.takesToken())
              .thenComparing(
                  t -> t.lead() != (acquirer == null ? Target.Lead.NONE : acquirer.lead()))
              .thenComparing(t -> !t.method().parameters().stream().allMatch(CarrierTypes::isPlain))
              .thenComparing(t -> !t.method().is(Opcodes.ACC_PUBLIC)));
      found.addAll(overloads);
    }
    // Among equals the first wins, so the names keep their order of preference.
    found.stream()
        .filter(t -> t.view() != null || isFree(t.method()))
        .min(
            Comparator.comparing((Target t) -> t.entry().fromJdk())
                .thenComparing(t -> t.method().stub()))
        .ifPresent(t -> targets.put(member.operation().name(), t));
  }

  private List<Target> named(String name, Operation operation, @Nullable Target acquirer) {
    List<Target> found = new ArrayList<>();
    int split = name.indexOf("().");
    for (Routine method : called(split < 0 ? name : name.substring(0, split), methods)) {
      if (split < 0) {
        demand.target(operation, null, method, acquirer).ifPresent(found::add);
      } else if (method.parameters().isEmpty() && method.result().getSort() == Type.OBJECT) {
        Outline view = outlines.find(method.result().getInternalName());
        for (Routine inner :
            called(name.substring(split + 3), view == null ? List.of() : outlines.methods(view))) {
          if (!inner.is(Opcodes.ACC_STATIC)) {
            demand.target(operation, method, inner, acquirer).ifPresent(found::add);
          }
        }
      }
    }
    return found;
  }

  /** Binds each required operation that exactly one method suits, if that suits no other. */
  private void guess(BiPredicate<Shape.Member, Routine> eligible) {
    for (Shape.Member member : unbound()) {
      List<Target> options = options(member, eligible);
      if (options.size() == 1
          && unbound().stream()
              .filter(other -> !other.equals(member))
              .flatMap(other -> options(other, eligible).stream())
              .noneMatch(t -> t.method().equals(options.get(0).method()))) {
        targets.put(member.operation().name(), options.get(0));
      }
    }
  }

  private List<Target> options(Shape.Member member, BiPredicate<Shape.Member, Routine> eligible) {
    return methods.stream()
        .filter(method -> !method.fromJdk() && isFree(method) && eligible.test(member, method))
        .filter(method -> members.stream().noneMatch(m -> isNamed(method, m)))
        .flatMap(
            method -> demand.target(member.operation(), null, method, acquirer(member)).stream())
        .toList();
  }

  private List<Shape.Member> unbound() {
    return members.stream()
        .filter(m -> !m.optional() && !targets.containsKey(m.operation().name()))
        .toList();
  }

  private @Nullable Target acquirer(Shape.Member member) {
    return members.stream()
        .map(Shape.Member::operation)
        .filter(operation -> member.operation().name().equals(operation.releasedBy()))
        .findFirst()
        .map(operation -> targets.get(operation.name()))
        .orElse(null);
  }

  private boolean isFree(Routine method) {
    return targets.values().stream().noneMatch(t -> t.entry().equals(method));
  }

  /** A {@code Node pop()} beside {@code push(T)} returns something that was never handed in. */
  private boolean returnsStrangers(Shape.Member member, Target target) {
    Type result = target.method().result();
    return member.operation().returns() == Value.ITEM
        && !CarrierTypes.isPlain(result)
        && !CarrierTypes.isOptional(result)
        && targets.values().stream().noneMatch(t -> t.method().parameters().contains(result));
  }

  private String lack(Shape.Member member) {
    String near =
        methods.stream()
            .filter(method -> isNamed(method, member))
            .map(method -> CarrierTypes.simpleName(method.result()) + " " + method.spell())
            .collect(joining(" and "));
    boolean isPrivate =
        type.routines().stream().anyMatch(r -> r.is(Opcodes.ACC_PRIVATE) && isNamed(r, member));
    return "a method "
        + demand.wanted(member)
        + (!near.isEmpty() ? " (it has " + near + ")" : isPrivate ? " that is not private" : "");
  }

  private static List<Routine> called(String name, List<Routine> methods) {
    return methods.stream()
        .filter(m -> Spelling.plain(m.name()).equals(Spelling.plain(name)))
        .toList();
  }

  private static boolean isNamed(Routine method, Shape.Member member) {
    return member.names().stream()
        .map(Spelling::plain)
        .anyMatch(Spelling.plain(method.name())::equals);
  }

  private static boolean resembles(Routine method, Shape.Member member) {
    return member.names().stream().anyMatch(name -> Spelling.isTypo(method.name(), name));
  }

  /** As {@code addTask} or {@code parallelSort} do. */
  private static boolean mentions(Routine method, Shape.Member member) {
    return !isExtra(method)
        && member.names().stream()
            .map(Spelling::words)
            .anyMatch(name -> Collections.indexOfSubList(Spelling.words(method.name()), name) >= 0);
  }
}
