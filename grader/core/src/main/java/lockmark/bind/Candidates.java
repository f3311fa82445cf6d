package lockmark.bind;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lockmark.compile.Declared;
import lockmark.compile.SourceIndex;
import lockmark.compile.Unit;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Sizes up each of a submission's classes, from syntax trees alone. */
final class Candidates {
  private static final Pattern DECLARED_METHOD =
      Pattern.compile("[\\w>\\]](?<!return|else|new)\\s++(\\w++)\\s*+\\(");

  private final SourceIndex index;
  private final TreeOutlines outlines;
  private final Demand demand;
  private final List<Shape.Member> required;

  Candidates(SourceIndex index, TreeOutlines outlines, Demand demand) {
    this.index = index;
    this.outlines = outlines;
    this.demand = demand;
    required = demand.members().stream().filter(member -> !member.optional()).toList();
  }

  /** Those nearer the top of the folder first. */
  List<Candidate> all() {
    Set<String> extended =
        index.types().stream()
            .flatMap(type -> outlines.of(type).parents().stream())
            .collect(Collectors.toSet());
    List<Candidate> all = new ArrayList<>();
    for (Declared type : index.ownTypes()) {
      Outline outline = outlines.of(type);
      if (outline.isConcrete()) {
        all.add(of(type));
      } else if ((outline.access() & (Opcodes.ACC_INTERFACE | Opcodes.ACC_ENUM)) == 0
          && !extended.contains(outline.name())
          && outline.routines().stream().noneMatch(r -> r.is(Opcodes.ACC_ABSTRACT))) {
        all.add(of(type)); // an editor offers "abstract" as a cure for a missing method
      }
    }
    for (Unit unit : index.units()) {
      if (!unit.syntaxErrors().isEmpty()
          && !unit.file().isSupplied()
          && index.types().stream().noneMatch(type -> type.unit().equals(unit))) {
        all.add(lost(unit));
      }
    }
    all.sort(
        Comparator.comparingLong((Candidate c) -> c.unit().copyMarks())
            .thenComparingInt(c -> c.unit().folder().length())
            .thenComparing(Candidate::path));
    return all;
  }

  private Candidate of(Declared type) {
    Outline outline = outlines.of(type);
    Fit fit = ShapeMatcher.match(outline, outlines, demand);
    Set<String> methods = new HashSet<>();
    // Every ThreadLocal inherits a remove, which makes it no part of a set.
    outlines.methods(outline).stream()
        .filter(method -> !method.fromJdk() || fit.lacking().isEmpty())
        .forEach(method -> methods.add(method.name()));
    outline.routines().forEach(method -> methods.add(method.name()));
    if (type.outer() == null && !type.unit().syntaxErrors().isEmpty()) {
      methods.addAll(declaredMethods(type.unit()));
    }
    int named = count(methods, Integer.MAX_VALUE);
    int bound = required.size() - fit.lacking().size();
    return new Candidate(
        type.unit(),
        type.simpleName(),
        type,
        fit,
        Math.max(named, bound),
        named,
        count(methods, 1),
        !fit.targets().isEmpty() && fit.targets().values().stream().allMatch(this::isEmpty),
        uses(type));
  }

  private boolean isEmpty(Target target) {
    return target.entry().stub()
        || (target.view() != null
            && !target.method().is(Opcodes.ACC_ABSTRACT)
            && target.method().stub());
  }

  private Candidate lost(Unit unit) {
    Set<String> methods = declaredMethods(unit);
    int named = count(methods, Integer.MAX_VALUE);
    Fit fit = new Fit(Map.of(), 0, Map.of(), null);
    return new Candidate(
        unit, unit.stem(), null, fit, named, named, count(methods, 1), false, Set.of());
  }

  /** What looks like a method's declaration in a file whose tree cannot be trusted. */
  private static Set<String> declaredMethods(Unit unit) {
    return DECLARED_METHOD
        .matcher(unit.file().text())
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  /** The operations that have a method under one of their first few names. */
  private int count(Set<String> methods, int names) {
    Set<String> plain = methods.stream().map(Spelling::plain).collect(Collectors.toSet());
    return (int)
        required.stream()
            .filter(
                member ->
                    member.names().stream()
                        .limit(names)
                        .map(
                            name ->
                                name.contains("(") ? name.substring(0, name.indexOf('(')) : name)
                        .anyMatch(name -> plain.contains(Spelling.plain(name))))
            .count();
  }

  /** Whether it has methods enough to be an answer under names of the student's own. */
  boolean couldAnswer(Candidate candidate) {
    Declared type = candidate.type();
    return type == null
        || !type.unit().syntaxErrors().isEmpty()
        || outlines.lacksSuperclass(type)
        || outlines.methods(outlines.of(type)).stream()
                .filter(method -> !method.fromJdk() && !ShapeMatcher.isExtra(method))
                .count()
            >= required.size();
  }

  /** The other types that a class names, apart from what its {@code main} method tries out. */
  private Set<Declared> uses(Declared type) {
    Set<String> names = new HashSet<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
        return method.getName().contentEquals("main") ? null : super.visitMethod(method, null);
      }

      @Override
      public @Nullable Void visitIdentifier(IdentifierTree identifier, @Nullable Void unused) {
        names.add(identifier.toString());
        return null;
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
        if (Character.isUpperCase((select.getIdentifier() + " ").charAt(0))) {
          names.add(select.toString());
        }
        return super.visitMemberSelect(select, null);
      }
    }.scan(type.tree(), null);
    return names.stream()
        .map(name -> index.resolve(name, type))
        .filter(Objects::nonNull)
        .filter(used -> !used.equals(type) && !used.equals(type.outer()))
        .collect(Collectors.toSet());
  }
}
