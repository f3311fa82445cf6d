package lockmark.bind;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.compile.Declared;
import lockmark.compile.Javac;
import lockmark.compile.SourceIndex;
import lockmark.compile.Unit;
import lockmark.intake.Rejection;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Picks the class to grade, before anything is compiled. */
final class Chooser {
  private static final Set<String> DEMO_ENDINGS =
      Set.of("test", "tests", "tester", "demo", "main", "driver", "benchmark");

  private record Candidate(Declared type, Fit fit) {}

  private final SourceIndex index;
  private final Shape shape;
  private final TreeOutlines outlines;

  Chooser(SourceIndex index, Shape shape) {
    this.index = index;
    this.shape = shape;
    this.outlines = new TreeOutlines(index);
  }

  Declared choose(@Nullable String className) throws Rejection {
    List<Candidate> classes =
        index.ownTypes().stream()
            .filter(type -> className == null || answersTo(type, className))
            .filter(
                type ->
                    type.unit()
                            .file()
                            .path()
                            .equals(className == null ? null : className.replace('\\', '/'))
                        || !index.isCopy(type))
            .filter(type -> outlines.of(type).isConcrete())
            .map(
                type -> new Candidate(type, ShapeMatcher.match(outlines.of(type), outlines, shape)))
            .toList();
    List<Candidate> fitting =
        classes.stream()
            .filter(c -> c.fit().complete() && !isInner(c.type()))
            .filter(c -> className != null || isPlausible(c))
            .toList();
    if (fitting.isEmpty()) {
      throw nothingFits(classes, className);
    }
    fitting = best(fitting, c -> isDemo(c.type()) ? 0 : 1);
    // A class that fits by guessing yields to one that fits by name, unless it is named for the
    // job.
    fitting = best(fitting, c -> c.fit().guesses() == 0 || likeness(c) > 0 ? 1 : 0);
    Set<Declared> used = fitting.stream().flatMap(c -> uses(c.type())).collect(Collectors.toSet());
    fitting = best(fitting, c -> used.contains(c.type()) ? 0 : 1);
    fitting = best(fitting, this::likeness);
    if (className == null) {
      long likeness = likeness(fitting.get(0));
      long marks = fitting.get(0).type().unit().copyMarks();
      rejectBroken(
          unit ->
              unit.copyMarks() <= marks
                  && (likeness == 0 || unit.copyMarks() < marks)
                  && isNamedForAssignment(unit)
                  && mentionsOperation(unit));
    }
    if (fitting.size() > 1) {
      throw new Rejection(
          invalid("several classes have the shape of " + shape.assignment() + ": " + list(fitting))
              .withHint("choose one with --class NAME; the path of its file will do as a name"));
    }
    return fitting.get(0).type();
  }

  /** Says what a class lacks. */
  static Rejection misfit(Declared type, Fit fit, Shape shape) {
    String lacks = fit.complete() ? "the modifier static" : String.join(" and ", fit.missing());
    return new Rejection(
        invalid(
                "no class has the shape of "
                    + shape.assignment()
                    + ": "
                    + type.simpleName()
                    + " lacks "
                    + lacks)
            .at(type.unit().file().path(), null));
  }

  private Rejection nothingFits(List<Candidate> classes, @Nullable String className)
      throws Rejection {
    rejectBroken(
        unit ->
            index.units().stream().filter(u -> !u.file().isSupplied()).count() == 1
                || (className == null
                    ? isNamedForAssignment(unit) || mentionsOperation(unit)
                    : unit.file()
                        .text()
                        .contains(className.substring(className.lastIndexOf('.') + 1))));
    Candidate nearest =
        classes.stream()
            .filter(c -> !c.fit().complete() || isInner(c.type()))
            .max(
                Comparator.comparingInt((Candidate c) -> c.fit().named() + likeness(c))
                    .thenComparingInt(c -> c.fit().targets().size()))
            .orElse(null);
    if (nearest == null) {
      return new Rejection(
          invalid(
              className != null
                  ? "the submission has no class " + className + " that can be instantiated"
                  : "no class has the shape of " + shape.assignment() + ": it needs " + needs()));
    }
    if (outlines.lacksSuperclass(nearest.type())) {
      // The missing methods may be in the missing class, which javac will name.
      index.compile(nearest.type().unit());
    }
    return misfit(nearest.type(), nearest.fit(), shape);
  }

  private String needs() {
    return shape.driver() != null
        ? "the methods " + String.join(", ", shape.driver().methods())
        : Construction.wanted(shape.creation())
            + " and "
            + shape.methods().stream().map(Signatures::wanted).collect(joining(", "));
  }

  private void rejectBroken(Predicate<Unit> suspect) throws Rejection {
    List<Finding> errors =
        index.units().stream()
            .filter(unit -> !unit.syntaxErrors().isEmpty() && suspect.test(unit))
            .sorted(Comparator.comparing(unit -> !isNamedForAssignment(unit)))
            .flatMap(unit -> unit.syntaxErrors().stream())
            .toList();
    if (!errors.isEmpty()) {
      throw Javac.rejection(errors);
    }
  }

  private boolean isNamedForAssignment(Unit unit) {
    return Spelling.likeness(unit.stem(), shape.assignment()) > 0;
  }

  private boolean mentionsOperation(Unit unit) {
    String names =
        (shape.driver() != null
                ? shape.driver().methods().stream()
                : shape.methods().stream().flatMap(m -> m.names().stream()))
            .map(Pattern::quote)
            .collect(joining("|"));
    return Pattern.compile("(?i)(?<![\\w.])(" + names + ")\\s*\\(")
        .matcher(unit.file().text())
        .find();
  }

  /** Any node has a method that takes an item and one that returns it, so some name must agree. */
  private boolean isPlausible(Candidate candidate) {
    String name = candidate.type().simpleName();
    return candidate.fit().named() > 0
        || likeness(candidate) > 0
        || index.types().size() == 1
        || !Collections.disjoint(Spelling.words(name), Spelling.words(shape.assignment()));
  }

  private int likeness(Candidate candidate) {
    return Spelling.likeness(candidate.type().simpleName(), shape.assignment());
  }

  /** The other types that a class names, apart from what its {@code main} method tries out. */
  private Stream<Declared> uses(Declared type) {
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
        names.add(select.toString());
        return super.visitMemberSelect(select, null);
      }
    }.scan(type.tree(), null);
    return names.stream()
        .map(name -> index.resolve(name, type))
        .filter(used -> used != null && !used.equals(type));
  }

  private static boolean isDemo(Declared type) {
    List<String> words = Spelling.words(type.simpleName());
    return !words.isEmpty() && DEMO_ENDINGS.contains(words.get(words.size() - 1));
  }

  private boolean isInner(Declared type) {
    Declared outer = type.outer();
    return outer != null
        && outer.tree().getKind() != Tree.Kind.INTERFACE
        && type.tree().getKind() == Tree.Kind.CLASS
        && (outlines.of(type).access() & Opcodes.ACC_STATIC) == 0;
  }

  private static boolean answersTo(Declared type, String name) {
    return ("." + type.qualifiedName()).endsWith("." + name)
        || type.binaryName().equals(name)
        || type.unit().file().path().equals(name.replace('\\', '/'));
  }

  private static List<Candidate> best(List<Candidate> candidates, ToLongFunction<Candidate> merit) {
    long most = candidates.stream().mapToLong(merit).max().orElseThrow();
    return candidates.stream().filter(c -> merit.applyAsLong(c) == most).toList();
  }

  private static String list(List<Candidate> candidates) {
    return candidates.stream()
        .map(c -> c.type().qualifiedName() + " (" + c.type().unit().file().path() + ")")
        .collect(joining(", "));
  }

  private static Finding invalid(String message) {
    return Finding.of(Kind.INVALID_SUBMISSION, Stage.COMPILE, message);
  }
}
