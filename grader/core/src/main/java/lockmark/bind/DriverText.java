package lockmark.bind;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.compile.Javac;
import lockmark.compile.Unit;
import lockmark.intake.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Where a driver constructs and calls the submission. This goes by declarations alone: a call on
 * anything that is not plainly a {@code Solution} is left as it is written.
 */
final class DriverText {
  static final String SOLUTION = "Solution";

  /**
   * A call or a construction.
   *
   * @param name the method's, or {@link Routine#CONSTRUCTOR}
   * @param arguments null for a method reference
   * @param within the driver's outermost method around it; null in a field's initializer
   */
  record Usage(
      ExpressionTree tree,
      String name,
      @Nullable List<? extends ExpressionTree> arguments,
      @Nullable MethodTree within) {}

  final Unit unit;
  private final List<TreePath> nodes = new ArrayList<>();

  DriverText(SourceFile file) {
    unit = Javac.parse(file);
    if (!unit.syntaxErrors().isEmpty()) {
      var error = unit.syntaxErrors().get(0);
      throw new IllegalStateException(
          "the assignment's driver does not compile: line "
              + error.line()
              + ": "
              + error.message());
    }
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          nodes.add(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
      }
    }.scan(new TreePath(unit.tree()), null);
  }

  /** The types that it declares, at any depth. */
  Stream<String> types() {
    return all(ClassTree.class).map(type -> type.getSimpleName().toString());
  }

  /** Whether some field of its classes holds the submission. */
  boolean hasSolutionField() {
    return all(ClassTree.class)
        .flatMap(type -> type.getMembers().stream())
        .anyMatch(
            member -> member instanceof VariableTree field && isSolutionType(field.getType()));
  }

  /** The calls of one of the submission's methods, or of its constructor. */
  List<Usage> usages(String name) {
    return nodes.stream()
        .map(this::usage)
        .filter(usage -> usage != null && usage.name().equals(name))
        .toList();
  }

  private @Nullable Usage usage(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof NewClassTree made && isSolutionType(made.getIdentifier())) {
      return new Usage(made, Routine.CONSTRUCTOR, made.getArguments(), methodAround(path));
    } else if (tree instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree select
        && isSolution(select.getExpression())) {
      String name = select.getIdentifier().toString();
      return new Usage(call, name, call.getArguments(), methodAround(path));
    } else if (tree instanceof MemberReferenceTree reference
        && isSolution(reference.getQualifierExpression())) {
      return new Usage(reference, reference.getName().toString(), null, methodAround(path));
    }
    return null;
  }

  private static @Nullable MethodTree methodAround(TreePath path) {
    MethodTree outermost = null;
    for (Tree around : path) {
      outermost = around instanceof MethodTree method ? method : outermost;
    }
    return outermost;
  }

  private boolean isSolution(ExpressionTree value) {
    if (value instanceof NewClassTree made) {
      return isSolutionType(made.getIdentifier());
    } else if (value instanceof MethodInvocationTree call) {
      String name = lastName(call.getMethodSelect());
      return isAlways(
          all(MethodTree.class).filter(method -> method.getName().contentEquals(name)),
          method -> isSolutionType(method.getReturnType()));
    }
    return isSolutionType(value)
        || isAlways(variables(lastName(value)), v -> isSolutionType(v.getType()) || isInferred(v));
  }

  /** A {@code var} that is made on the spot, or a lambda's parameter beside typed namesakes. */
  private boolean isInferred(VariableTree variable) {
    return variable.getType() == null
        && (variable.getInitializer() instanceof NewClassTree made
            ? isSolutionType(made.getIdentifier())
            : variables(variable.getName().toString()).anyMatch(v -> isSolutionType(v.getType())));
  }

  private static boolean isSolutionType(@Nullable Tree type) {
    return String.valueOf(type).matches(SOLUTION + "(<.*>)?(\\[])*");
  }

  /** Whether an argument is made of whole numbers and of variables that hold them. */
  boolean isNumeric(ExpressionTree argument, Usage usage) {
    String text = argument.toString().replaceFirst("^\\w+ \\?", "");
    return text.matches("[\\w\\s+*/%:-]+")
        && Stream.of(text.split("\\W+", -1))
            .filter(word -> !word.matches("\\d.*|"))
            .allMatch(
                word ->
                    isAlways(
                        variables(word, usage),
                        v -> String.valueOf(v.getType()).matches("int|long")));
  }

  /** The driver's methods that hold one of the usages, and all that may call one of those. */
  Set<String> callersOf(Collection<Usage> usages) {
    Set<String> callers =
        usages.stream()
            .map(usage -> nameOf(usage.within()))
            .collect(Collectors.toCollection(HashSet::new));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (TreePath path : nodes) {
        if (callers.contains(ownCallee(path.getLeaf()))) {
          grew |= callers.add(nameOf(methodAround(path)));
        }
      }
    }
    return callers;
  }

  /** The name that a node calls, unless it calls the submission. Any namesake may be meant. */
  private String ownCallee(Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      return call.getMethodSelect() instanceof MemberSelectTree select
              && isSolution(select.getExpression())
          ? ""
          : lastName(call.getMethodSelect());
    }
    return tree instanceof MemberReferenceTree reference
            && reference.getMode() == MemberReferenceTree.ReferenceMode.INVOKE
            && !isSolution(reference.getQualifierExpression())
        ? reference.getName().toString()
        : "";
  }

  private static String nameOf(@Nullable MethodTree method) {
    return method == null ? Routine.CONSTRUCTOR : method.getName().toString();
  }

  private static String lastName(ExpressionTree tree) {
    if (tree instanceof ArrayAccessTree element) {
      return lastName(element.getExpression());
    }
    return tree instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : tree instanceof IdentifierTree ? tree.toString() : "";
  }

  private Stream<VariableTree> variables(String name) {
    return all(VariableTree.class).filter(variable -> variable.getName().contentEquals(name));
  }

  /** Those that a usage may mean: its own method's, or else the fields. */
  private Stream<VariableTree> variables(String name, Usage usage) {
    return Stream.of(usage.within(), null)
        .map(
            method ->
                nodes.stream()
                    .filter(path -> Objects.equals(methodAround(path), method))
                    .map(TreePath::getLeaf)
                    .filter(VariableTree.class::isInstance)
                    .map(VariableTree.class::cast)
                    .filter(variable -> variable.getName().contentEquals(name))
                    .toList())
        .filter(found -> !found.isEmpty())
        .limit(1)
        .flatMap(List::stream);
  }

  private static <T> boolean isAlways(Stream<T> declarations, Predicate<T> holds) {
    List<T> all = declarations.toList();
    return !all.isEmpty() && all.stream().allMatch(holds);
  }

  private <T extends Tree> Stream<T> all(Class<T> kind) {
    return nodes.stream().map(TreePath::getLeaf).filter(kind::isInstance).map(kind::cast);
  }
}
