package lockmark.entry;

import static lockmark.entry.JupiterSearch.API;
import static lockmark.entry.JupiterSearch.PARAMS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.entry.support.JupiterPlan;
import lockmark.entry.support.JupiterPlan.Call;
import lockmark.entry.support.JupiterPlan.Level;
import org.jspecify.annotations.Nullable;

/** Plans the JUnit 5 tests of one class. What it does not know, it refuses. */
final class JupiterPlanner {
  private static final String REPETITION_INFO = API + "RepetitionInfo";
  private static final Set<String> PROVIDED = Set.of(API + "TestInfo", API + "TestReporter");

  /** The annotations that are honoured, or that mean nothing for a test that runs by itself. */
  private static final Set<String> KNOWN =
      Set.of(
          "Test",
          "RepeatedTest",
          "ParameterizedTest",
          "TestFactory",
          "BeforeAll",
          "BeforeEach",
          "AfterEach",
          "AfterAll",
          "Nested",
          "TestInstance",
          "Timeout",
          "DisplayName",
          "Tag",
          "DisplayNameGeneration",
          "IndicativeSentencesGeneration",
          "SentenceFragment",
          "Order",
          "TestMethodOrder",
          "TestClassOrder",
          "Execution",
          "Isolated",
          "ResourceLock");

  private final UserClasses classes;
  private final JupiterSearch search;
  private final List<UserClass> chain;

  /** The class is the last of the chain, and is nested in the others. */
  JupiterPlanner(UserClasses classes, JupiterSearch search, List<UserClass> chain) {
    this.classes = classes;
    this.search = search;
    this.chain = chain;
  }

  boolean hasCases(UserMethod test, Annotation kind) {
    return switch (kind.simpleName()) {
      case "ParameterizedTest", "TestFactory" -> true;
      case "RepeatedTest" ->
          Stream.concat(
                  Stream.of(test),
                  chain.stream()
                      .flatMap(
                          type ->
                              Stream.of("BeforeEach", "AfterEach")
                                  .flatMap(a -> methods(type, a).stream())))
              .anyMatch(method -> method.parameters().contains(REPETITION_INFO));
      default -> false;
    };
  }

  JupiterPlan plan(UserMethod test, Annotation kind) throws NotRun {
    List<Annotation> annotations = new ArrayList<>(search.annotations(test));
    for (int depth = chain.size() - 1; depth >= 0; depth--) {
      annotations.addAll(search.annotations(chain.get(depth)));
    }
    for (Annotation annotation : annotations) {
      Conditions.requireMet(annotation);
    }
    requireKnown(annotations);
    boolean repeated = kind.simpleName().equals("RepeatedTest");
    List<Level> levels = new ArrayList<>();
    for (int depth = 0; depth < chain.size(); depth++) {
      levels.add(level(depth, repeated));
    }
    JupiterPlan.Cases cases = cases(test, kind, levels.get(levels.size() - 1).perClass());
    requireResolvable(
        test, cases instanceof JupiterPlan.Parameterized ? test.parameters().size() : 0, repeated);
    String parameters =
        test.parameters().stream().map(UserClasses::simpleName).collect(Collectors.joining(", "));
    return new JupiterPlan(
        levels,
        new Call(
            test.member(),
            nanos(
                search
                    .find(test, API + "Timeout")
                    .or(() -> Annotation.find(annotations, API + "Timeout")))),
        displayName(search.annotations(test), test.name() + "(" + parameters + ")"),
        tags(annotations),
        cases);
  }

  private JupiterPlan.@Nullable Cases cases(UserMethod test, Annotation kind, boolean perClass)
      throws NotRun {
    return switch (kind.simpleName()) {
      case "TestFactory" -> new JupiterPlan.Dynamic();
      case "ParameterizedTest" ->
          new JupiterSources(classes, search, chain.get(chain.size() - 1), perClass, test)
              .plan(kind);
      case "RepeatedTest" -> {
        int total = (int) kind.number("value", 0);
        NotRun.require(total > 0, "a test be repeated at least once");
        yield new JupiterPlan.Repeated(
            kind.text("name", "repetition {currentRepetition} of {totalRepetitions}"),
            total,
            hasCases(test, kind));
      }
      default -> null;
    };
  }

  private Level level(int depth, boolean repeated) throws NotRun {
    UserClass type = chain.get(depth);
    for (UserClass ancestor : classes.ancestry(type)) {
      for (UserField field : ancestor.fields()) {
        requireKnown(search.expand(field.annotations()));
      }
    }
    NotRun.require(type.constructors().size() == 1, "a test class have only one constructor");
    UserMethod constructor = type.constructors().get(0);
    requireKnown(search.annotations(constructor));
    requireResolvable(constructor, depth == 0 ? 0 : 1, false);
    List<Annotation> annotations = search.annotations(type);
    boolean perClass =
        Annotation.find(annotations, API + "TestInstance")
            .filter(instance -> instance.text("value", "").equals("PER_CLASS"))
            .isPresent();
    return new Level(
        constructor.member(),
        perClass,
        displayName(annotations, type.simpleName()),
        tags(
            chain.subList(0, depth + 1).stream()
                .flatMap(t -> search.annotations(t).stream())
                .toList()),
        calls(type, "BeforeAll", perClass, false),
        calls(type, "BeforeEach", perClass, repeated),
        calls(type, "AfterEach", perClass, repeated),
        calls(type, "AfterAll", perClass, false));
  }

  private List<Call> calls(UserClass type, String annotation, boolean perClass, boolean repeated)
      throws NotRun {
    List<Call> calls = new ArrayList<>();
    for (UserMethod method : methods(type, annotation)) {
      String what = "the @" + annotation + " method " + method.name();
      NotRun.require(method.isVoid(), what + " be void");
      if (annotation.endsWith("All")) {
        NotRun.require(perClass || method.isStatic(), what + " be static");
      } else {
        NotRun.require(!method.isStatic(), what + " not be static");
      }
      requireKnown(search.annotations(method));
      requireResolvable(method, 0, repeated);
      calls.add(new Call(method.member(), nanos(search.find(method, API + "Timeout"))));
    }
    return calls;
  }

  private List<UserMethod> methods(UserClass type, String annotation) {
    return search.methods(type, annotation.startsWith("Before")).stream()
        .filter(method -> search.find(method, API + annotation).isPresent())
        .toList();
  }

  /** The parameters after those that are given must be ones that JUnit itself provides. */
  private void requireResolvable(UserMethod method, int given, boolean repeated) throws NotRun {
    requireKnown(search.expand(method.parameterAnnotations()));
    for (String type : method.parameters().subList(given, method.parameters().size())) {
      if (!PROVIDED.contains(type) && !(repeated && type.equals(REPETITION_INFO))) {
        throw NotRun.cannot(
            "nothing provides the "
                + UserClasses.simpleName(type)
                + " parameter of "
                + (method.name().equals("<init>") ? "the constructor" : method.name()));
      }
    }
  }

  private static void requireKnown(List<Annotation> annotations) throws NotRun {
    for (Annotation annotation : annotations) {
      String name = annotation.simpleName();
      if (name.equals("TempDir")) {
        throw NotRun.cannot("it uses @TempDir, and the explorer has no files");
      } else if (name.equals("ExtendWith")) {
        throw NotRun.unsupported(
            "the extension "
                + annotation.texts("value").stream()
                    .map(UserClasses::simpleName)
                    .collect(Collectors.joining(" with ")));
      } else if (!KNOWN.contains(name)
          && !Conditions.isCondition(annotation)
          && !annotation.type().startsWith(PARAMS + "provider.")) {
        throw NotRun.unsupported(annotation.spell());
      }
    }
  }

  private static long nanos(Optional<Annotation> timeout) throws NotRun {
    if (timeout.isEmpty()) {
      return 0;
    }
    long value = timeout.get().number("value", 0);
    NotRun.require(value > 0, "a @Timeout be positive");
    return TimeUnit.valueOf(timeout.get().text("unit", "SECONDS")).toNanos(value);
  }

  private static String displayName(List<Annotation> annotations, String otherwise) {
    return Annotation.find(annotations, API + "DisplayName")
        .map(name -> name.text("value", "").trim())
        .filter(name -> !name.isEmpty())
        .orElse(otherwise);
  }

  private static List<String> tags(List<Annotation> annotations) {
    return annotations.stream()
        .filter(annotation -> annotation.type().equals(API + "Tag"))
        .map(tag -> tag.text("value", "").trim())
        .distinct()
        .toList();
  }
}
