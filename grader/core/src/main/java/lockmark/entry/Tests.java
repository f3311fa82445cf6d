package lockmark.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lockmark.compile.Bounded;
import lockmark.compile.Declared;
import lockmark.compile.Javac;
import lockmark.compile.SourceIndex;
import lockmark.compile.Unit;
import lockmark.entry.support.RefusedEntry;
import lockmark.intake.Rejection;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;

/** Chooses the test classes, compiles them, and lists their tests. */
final class Tests {
  private static final Comparator<Found> ORDER =
      Comparator.comparing((Found test) -> test.type().qualified())
          .thenComparing(test -> test.method() == null)
          .thenComparing(Found::file)
          .thenComparing(test -> Objects.requireNonNullElse(test.line(), 0))
          .thenComparing(test -> String.valueOf(test.method()));

  /**
   * One {@code --test}.
   *
   * @param classes the qualified names that it means
   */
  private record Wish(String text, Unit unit, List<String> classes, @Nullable String method) {
    boolean covers(TypeName type) {
      return classes.stream().anyMatch(type::isWithin);
    }
  }

  private final SourceIndex index;
  private final Compilation compilation;
  private final Choices choices;
  private final List<Declared> candidates;

  Tests(SourceIndex index, Compilation compilation) throws Rejection {
    this.index = index;
    this.compilation = compilation;
    choices = new Choices(index);
    candidates = Bounded.run(() -> new TestSources(index).classes());
  }

  /** The selected tests; with no selectors all of them, which may be none. */
  List<Found> find(List<String> selectors) throws Rejection {
    List<Wish> wishes = new ArrayList<>();
    for (String selector : selectors) {
      wishes.add(read(selector));
    }
    List<Found> tests = compileAndList(wishes);
    if (!tests.isEmpty() && tests.stream().noneMatch(test -> test.errors().isEmpty())) {
      throw Javac.rejection(tests.stream().flatMap(test -> test.errors().stream()).toList());
    }
    return tests;
  }

  /** Every test, and an entry for each class that does not compile. */
  List<Found> findAll() throws Rejection {
    return compileAndList(List.of());
  }

  private List<Found> compileAndList(List<Wish> wishes) throws Rejection {
    List<Unit> roots =
        wishes.isEmpty() ? allRoots() : wishes.stream().map(Wish::unit).distinct().toList();
    compilation.add(roots);
    List<Found> tests = new ArrayList<>(Bounded.run(() -> discover(wishes)));
    for (Unit root : roots) {
      Compilation.Failure failure = compilation.failure(root);
      if (failure != null) {
        tests.addAll(failed(root, failure));
      }
    }
    tests.sort(ORDER);
    return tests;
  }

  private List<Unit> allRoots() {
    Set<Unit> wanted = new LinkedHashSet<>();
    candidates.stream().filter(t -> !choices.isBackup(t)).map(Declared::unit).forEach(wanted::add);
    for (Unit unit : index.units()) {
      if (TestSources.mayHideTests(unit) && types(unit).noneMatch(choices::isBackup)) {
        wanted.add(unit);
      }
    }
    return List.copyOf(wanted);
  }

  private Wish read(String selector) throws Rejection {
    int hash = selector.lastIndexOf('#');
    String method = hash < 0 ? null : selector.substring(hash + 1).replaceFirst("\\(.*", "");
    String name = hash < 0 ? selector : selector.substring(0, hash);
    // A nested class may be inherited, and is then declared under another name.
    String outer = name;
    List<Declared> named = choices.named(outer);
    while (named.isEmpty() && outer.contains(".") && !name.endsWith(".java")) {
      outer = outer.substring(0, outer.lastIndexOf('.'));
      named = choices.named(outer);
    }
    if (named.stream().anyMatch(candidates::contains)
        && named.stream().map(Declared::unit).distinct().count() > 1) {
      named = named.stream().filter(candidates::contains).toList();
    }
    if (named.isEmpty()) {
      throw Choices.invalid("there is no test class " + name, offer(candidates));
    } else if (named.stream().map(Declared::unit).distinct().count() > 1) {
      throw Choices.invalid("several classes are called " + name, offer(named));
    }
    String rest = name.substring(outer.length());
    return new Wish(
        name,
        named.get(0).unit(),
        named.stream().map(t -> t.qualifiedName() + rest).toList(),
        method);
  }

  private List<Found> discover(List<Wish> wishes) throws Rejection {
    UserClasses classes = new UserClasses(compilation.classes());
    if (wishes.isEmpty()) {
      return list(classes, type -> true);
    }
    List<Found> tests = new ArrayList<>();
    for (Wish wish : wishes) {
      if (compilation.failure(wish.unit()) == null) {
        tests.addAll(
            grant(wish, list(classes, wish::covers)).stream()
                .filter(test -> tests.stream().noneMatch(test::isSameTest))
                .toList());
      }
    }
    return tests;
  }

  private List<Found> list(UserClasses classes, Predicate<TypeName> wanted) {
    return Stream.concat(
            new VintageTests(classes).find(wanted).stream(),
            new JupiterTests(classes).find().stream().filter(test -> wanted.test(test.type())))
        .map(test -> test.selectedBy(selector(test.type())))
        .toList();
  }

  /** The name, unless only the path of the file that was compiled tells it from another class. */
  private String selector(TypeName type) {
    return index.declarations(type.qualified()).stream()
        .filter(declared -> compilation.uses(declared.unit()))
        .findFirst()
        .map(choices::selector)
        .orElse(type.qualified());
  }

  private List<Found> grant(Wish wish, List<Found> tests) throws Rejection {
    if (tests.isEmpty()) {
      throw Choices.invalid(wish.text() + " has no tests that JUnit would run", offer(candidates));
    }
    String method = wish.method();
    if (method == null) {
      return tests;
    }
    List<Found> named =
        tests.stream()
            .filter(test -> test.method() == null || method.equals(test.method()))
            .toList();
    if (named.isEmpty()) {
      throw Choices.invalid(
          wish.text() + " has no test " + method,
          Choices.offer(
              "--test",
              tests.stream().sorted(ORDER).map(t -> t.selector() + "#" + t.method()).toList()));
    }
    List<Found> own =
        named.stream().filter(test -> wish.classes().contains(test.type().qualified())).toList();
    return own.isEmpty() ? named : own;
  }

  /** An entry for each outermost test class of a file that was left out. */
  private List<Found> failed(Unit root, Compilation.Failure failure) {
    Set<TypeName> names = new LinkedHashSet<>();
    for (Declared type : types(root).filter(candidates::contains).toList()) {
      if (names.stream().noneMatch(outer -> TypeName.of(type).isWithin(outer.qualified()))) {
        names.add(TypeName.of(type));
      }
    }
    if (names.isEmpty()) {
      names.add(new TypeName(root.qualify(""), root.stem()));
    }
    String path = root.file().path();
    Integer line =
        failure.errors().stream()
            .filter(error -> path.equals(error.file()))
            .findFirst()
            .map(Finding::line)
            .orElse(null);
    RefusedEntry plan = new RefusedEntry(NotRun.cannot(failure.reason()).reason());
    return names.stream()
        .map(
            name ->
                new Found(
                    name,
                    path,
                    null,
                    path,
                    line,
                    false,
                    Entry.Status.CANNOT_RUN,
                    plan,
                    failure.errors()))
        .toList();
  }

  private Stream<Declared> types(Unit unit) {
    return index.types().stream().filter(type -> type.unit().equals(unit));
  }

  private @Nullable String offer(List<Declared> types) {
    return Choices.offer(
        "--test", types.stream().filter(t -> !choices.isBackup(t)).map(choices::selector).toList());
  }
}
