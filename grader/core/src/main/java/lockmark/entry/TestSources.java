package lockmark.entry;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import lockmark.compile.Declared;
import lockmark.compile.SourceIndex;
import lockmark.compile.Unit;

/**
 * Tells from parse trees which classes may be tests, so that only those are compiled, and one that
 * does not compile is still named. It errs towards too many: the class files have the last word.
 */
final class TestSources {
  private static final Set<String> TEST_ANNOTATIONS =
      Set.of(
          "Test",
          "ParameterizedTest",
          "RepeatedTest",
          "TestFactory",
          "TestTemplate",
          "RunWith",
          "Theory",
          "Suite");
  private static final Pattern TEST_TEXT =
      Pattern.compile("(?m)^\\s*+@(Parameterized|Repeated)?Test|\\bextends\\s++TestCase\\b");

  private final SourceIndex index;
  private final Map<String, List<Declared>> bySimpleName;

  TestSources(SourceIndex index) {
    this.index = index;
    bySimpleName = index.types().stream().collect(Collectors.groupingBy(Declared::simpleName));
  }

  /** The classes that are not abstract, and declare or inherit something like a test. */
  List<Declared> classes() {
    return index.types().stream()
        .filter(type -> type.tree().getKind() != Tree.Kind.INTERFACE)
        .filter(type -> type.tree().getKind() != Tree.Kind.ANNOTATION_TYPE)
        .filter(type -> !type.tree().getModifiers().getFlags().contains(Modifier.ABSTRACT))
        .filter(type -> hasTests(type, new HashSet<>()))
        .toList();
  }

  /** Whether a file has syntax errors, which may have hidden its tests from the parser. */
  static boolean mayHideTests(Unit unit) {
    return !unit.syntaxErrors().isEmpty() && TEST_TEXT.matcher(unit.file().text()).find();
  }

  private boolean hasTests(Declared type, Set<Declared> seen) {
    if (!seen.add(type)) {
      return false;
    }
    if (marksTest(type.tree().getModifiers(), type, seen)) {
      return true;
    }
    for (Tree member : type.tree().getMembers()) {
      if (member instanceof MethodTree method
          && (marksTest(method.getModifiers(), type, seen)
              || isSuite(method)
              || (method.getName().toString().startsWith("test")
                  && mayBeTestCase(type, new HashSet<>())))) {
        return true;
      } else if (member instanceof ClassTree inner
          && !inner.getModifiers().getFlags().contains(Modifier.STATIC)
          && hasTests(new Declared(type.unit(), inner, type), seen)) {
        return true;
      }
    }
    List<Tree> parents = new ArrayList<>(type.tree().getImplementsClause());
    if (type.tree().getExtendsClause() != null) {
      parents.add(type.tree().getExtendsClause());
    }
    for (Tree parent : parents) {
      List<Declared> meanings = resolve(parent, type);
      if (meanings.stream().anyMatch(meaning -> hasTests(meaning, seen))
          || (meanings.isEmpty()
              && type.simpleName().matches("Test.*|.*Tests?")
              && isMissing(parent, type))) {
        return true;
      }
    }
    return false;
  }

  private boolean marksTest(ModifiersTree modifiers, Declared from, Set<Declared> seen) {
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      String name = simpleName(annotation.getAnnotationType());
      if (TEST_ANNOTATIONS.contains(name)
          || (name.matches("Property|Example") && from.unit().file().text().contains("net.jqwik"))
          || resolve(annotation.getAnnotationType(), from).stream()
              .anyMatch(composed -> hasTests(composed, seen))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSuite(MethodTree method) {
    return method.getName().contentEquals("suite")
        && method.getReturnType() != null
        && simpleName(method.getReturnType()).matches("Test|TestSuite|JUnit4TestAdapter");
  }

  private boolean mayBeTestCase(Declared type, Set<Declared> seen) {
    Tree parent = type.tree().getExtendsClause();
    if (parent == null || !seen.add(type)) {
      return false;
    }
    List<Declared> meanings = resolve(parent, type);
    return simpleName(parent).equals("TestCase")
        || (meanings.isEmpty() && isMissing(parent, type))
        || meanings.stream().anyMatch(meaning -> mayBeTestCase(meaning, seen));
  }

  /** A base class that was not handed in may hold tests, or make a class a JUnit 3 test. */
  private static boolean isMissing(Tree parent, Declared from) {
    return simpleName(parent).contains("Test")
        && SourceIndex.resolveInJdk(name(parent), from.unit()) == null;
  }

  private List<Declared> resolve(Tree name, Declared from) {
    Declared exact = index.resolve(name(name), from);
    if (exact != null) {
      return List.of(exact);
    }
    // The index misses the member types that are inherited.
    return bySimpleName.getOrDefault(simpleName(name), List.of()).stream()
        .filter(type -> type.outer() != null && from.outer() != null)
        .toList();
  }

  private static String name(Tree type) {
    return type.toString().replaceFirst("(?s)<.*", "");
  }

  private static String simpleName(Tree type) {
    return name(type).replaceFirst(".*\\.", "");
  }
}
