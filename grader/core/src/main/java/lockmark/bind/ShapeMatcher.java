package lockmark.bind;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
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

/** Pairs one class's methods with a shape's operations: by name, by typo, then by elimination. */
final class ShapeMatcher {
  /** Common extras, which are never an operation under another name. */
  private static final Pattern EXTRA =
      Pattern.compile(
          "main|run|call|start|close|reset|clear|init.*|size|length|count|capacity|peek.*|top|front|first|last"
              + "|tostring|hashcode|equals|clone|compareto|finalize|validate|lockinterruptibly|newcondition"
              + "|(try|is|has|get|set|print|show|display|dump|test|check|available).*");

  private final Outlines outlines;
  private final Shape shape;
  private final Signatures signatures;
  private final Outline type;
  private final List<Routine> methods;
  private final Map<String, Target> targets = new LinkedHashMap<>();

  private ShapeMatcher(Outline type, Outlines outlines, Shape shape) {
    this.outlines = outlines;
    this.shape = shape;
    this.signatures = new Signatures(outlines, shape);
    this.type = type;
    this.methods = outlines.methods(type);
  }

  static Fit match(Outline type, Outlines outlines, Shape shape) {
    return shape.driver() != null
        ? Drivers.match(outlines.methods(type), shape.driver())
        : new ShapeMatcher(type, outlines, shape).fit();
  }

  private Fit fit() {
    shape.methods().forEach(this::bindByName);
    int named = targets.size();
    guess(
        (member, method) ->
            resembles(method, member)
                && shape.methods().stream().filter(m -> resembles(method, m)).count() == 1);
    guess(
        (member, method) ->
            method.is(Opcodes.ACC_PUBLIC)
                && !EXTRA.matcher(Spelling.plain(method.name())).matches());
    // An acquiring method that was guessed may return a token that explains its partner.
    int guesses = targets.size() - named;
    unbound().forEach(this::bindByName);

    List<String> missing = new ArrayList<>();
    for (Shape.Member member : shape.methods()) {
      Target target = targets.get(member.operation().name());
      if (target == null ? !member.optional() : returnsStrangers(member, target)) {
        missing.add(lack(member));
      }
    }
    Construction construction = Construction.find(type, shape.creation()).orElse(null);
    boolean allStatic =
        !targets.isEmpty()
            && targets.values().stream().allMatch(t -> t.entry().is(Opcodes.ACC_STATIC));
    if (construction == null && !(allStatic && shape.creation().parameters().isEmpty())) {
      missing.add(Construction.wanted(shape.creation()));
    }
    return new Fit(construction, targets, guesses, missing);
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
        signatures.target(operation, null, method, acquirer).ifPresent(found::add);
      } else if (method.parameters().isEmpty() && method.result().getSort() == Type.OBJECT) {
        Outline view = outlines.find(method.result().getInternalName());
        for (Routine inner :
            called(name.substring(split + 3), view == null ? List.of() : outlines.methods(view))) {
          if (!inner.is(Opcodes.ACC_STATIC)) {
            signatures.target(operation, method, inner, acquirer).ifPresent(found::add);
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
        .filter(method -> shape.methods().stream().noneMatch(m -> isNamed(method, m)))
        .flatMap(
            method ->
                signatures.target(member.operation(), null, method, acquirer(member)).stream())
        .toList();
  }

  private List<Shape.Member> unbound() {
    return shape.methods().stream()
        .filter(m -> !m.optional() && !targets.containsKey(m.operation().name()))
        .toList();
  }

  private @Nullable Target acquirer(Shape.Member member) {
    return shape.methods().stream()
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
        + Signatures.wanted(member)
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
}
