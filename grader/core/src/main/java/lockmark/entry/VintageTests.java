package lockmark.entry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;

/**
 * Lists the tests of JUnit 3 and 4. A class is listed once, inside the first suite that names it,
 * and by the runner that JUnit would choose for it.
 */
final class VintageTests {
  private static final String SUITE = "org.junit.runners.Suite";
  private static final String ENCLOSED = "org.junit.experimental.runners.Enclosed";
  private static final String PARAMETERIZED = "org.junit.runners.Parameterized";
  private static final Set<String> PLAIN_RUNNERS =
      Set.of("org.junit.runners.JUnit4", "org.junit.runners.BlockJUnit4ClassRunner");
  private static final Set<String> JUNIT3_RUNNERS =
      Set.of("org.junit.runners.AllTests", "org.junit.internal.runners.JUnit38ClassRunner");

  private final UserClasses classes;
  private final JUnit3Tests junit3;
  private final JUnit4Tests junit4;

  /** Each class to list, with the suites around it from the outermost. */
  private final Map<UserClass, List<UserClass>> placed = new LinkedHashMap<>();

  VintageTests(UserClasses classes) {
    this.classes = classes;
    junit4 = new JUnit4Tests(classes);
    junit3 = new JUnit3Tests(classes, junit4);
  }

  /** The tests of the wanted classes, and of the classes that their suites name. */
  List<Found> find(Predicate<TypeName> wanted) {
    List<UserClass> roots =
        classes.all().stream()
            .filter(type -> !type.isLocal() && wanted.test(type.typeName()))
            .toList();
    Set<UserClass> inSuites = new HashSet<>();
    roots.stream().filter(this::isSuite).forEach(suite -> inSuites.addAll(members(suite)));
    for (UserClass root : roots) {
      if (isSuite(root) && !inSuites.contains(root)) {
        place(root, enclosing(root));
      }
    }
    roots.forEach(root -> place(root, enclosing(root)));

    Set<UserClass> listed =
        placed.keySet().stream()
            .filter(type -> isJUnit3(type) && junit3.listsMethods(type))
            .collect(Collectors.toSet());
    List<Found> tests = new ArrayList<>();
    placed.forEach((type, suites) -> tests.addAll(tests(type, suites, listed)));
    return tests;
  }

  private void place(UserClass type, List<UserClass> suites) {
    if (placed.putIfAbsent(type, suites) == null) {
      List<UserClass> inner = new ArrayList<>(suites);
      if (isSuite(type)) {
        inner.add(type);
      }
      members(type).forEach(member -> place(member, inner));
    }
  }

  /** The {@code Enclosed} classes around a class, which count even if it is selected alone. */
  private List<UserClass> enclosing(UserClass type) {
    List<UserClass> around = new ArrayList<>();
    classes
        .get(type.name().substring(0, Math.max(0, type.name().lastIndexOf('$'))))
        .filter(outer -> runner(outer).equals(ENCLOSED))
        .ifPresent(
            outer -> {
              around.addAll(enclosing(outer));
              around.add(outer);
            });
    return around;
  }

  private List<UserClass> members(UserClass type) {
    return switch (runner(type)) {
      case SUITE ->
          inherited(type, SUITE + "$SuiteClasses").stream()
              .flatMap(annotation -> annotation.texts("value").stream())
              .flatMap(name -> classes.get(name).stream())
              .toList();
      case ENCLOSED ->
          classes.lineage(type).stream()
              .flatMap(ancestor -> classes.members(ancestor).stream())
              .filter(member -> member.is(Opcodes.ACC_PUBLIC))
              .toList();
      default -> junit3.members(type);
    };
  }

  private List<Found> tests(UserClass type, List<UserClass> suites, Set<UserClass> listed) {
    String runner = runner(type);
    List<Found> tests = new ArrayList<>();
    if (runner.isEmpty() || JUNIT3_RUNNERS.contains(runner)) {
      junit3.suite(type, suites, listed).ifPresent(tests::add);
    }
    if (type.isAbstract()) {
      return tests;
    } else if (listed.contains(type)) {
      tests.addAll(junit3.methods(type, suites));
    }
    if (isJUnit3(type)) {
      NotRun why = NotRun.disabled("JUnit ignores @Test in a class that extends TestCase");
      junit4.refuse(type, why).stream()
          .filter(test -> !String.valueOf(test.method()).startsWith("test"))
          .forEach(tests::add);
    } else if (isSuite(type) || JUNIT3_RUNNERS.contains(runner)) {
      tests.addAll(junit4.refuse(type, NotRun.disabled("JUnit ignores a suite's own tests")));
    } else if (runner.isEmpty() || PLAIN_RUNNERS.contains(runner) || runner.equals(PARAMETERIZED)) {
      tests.addAll(junit4.find(type, suites, runner.equals(PARAMETERIZED)));
    } else {
      // Only the runner knows what its tests are, so the class as a whole is named.
      Found.Planner refusal =
          () -> {
            junit4.requireEnabled(type, suites);
            throw NotRun.unsupported("the runner " + UserClasses.simpleName(runner));
          };
      tests.add(Found.of(type.typeName(), null, type.file(), null, false, refusal));
    }
    return tests;
  }

  private boolean isJUnit3(UserClass type) {
    return classes.foreignSuperclass(type).equals("junit/framework/TestCase")
        && (runner(type).isEmpty() || JUNIT3_RUNNERS.contains(runner(type)));
  }

  private boolean isSuite(UserClass type) {
    return runner(type).equals(SUITE) || runner(type).equals(ENCLOSED);
  }

  /** The class of its {@code RunWith}, or nothing. */
  private String runner(UserClass type) {
    return inherited(type, "org.junit.runner.RunWith").map(a -> a.text("value", "")).orElse("");
  }

  private Optional<Annotation> inherited(UserClass type, String annotation) {
    return classes.lineage(type).stream()
        .flatMap(ancestor -> Annotation.find(ancestor.annotations(), annotation).stream())
        .findFirst();
  }
}
