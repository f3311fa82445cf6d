package lockmark.entry;

import static lockmark.entry.JupiterSearch.PARAMS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import lockmark.compile.Jdk;
import lockmark.entry.support.JupiterPlan;
import lockmark.entry.support.Source;
import lockmark.entry.support.UserMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Works out where one parameterized JUnit 5 test gets its arguments. */
final class JupiterSources {
  private static final List<String> TEXT = List.of("java.lang.String", "java.lang.CharSequence");

  private final UserClasses classes;
  private final JupiterSearch search;
  private final UserClass type;
  private final boolean perClass;
  private final UserMethod test;

  JupiterSources(
      UserClasses classes,
      JupiterSearch search,
      UserClass type,
      boolean perClass,
      UserMethod test) {
    this.classes = classes;
    this.search = search;
    this.type = type;
    this.perClass = perClass;
    this.test = test;
  }

  JupiterPlan.Parameterized plan(Annotation parameterized) throws NotRun {
    if (test.parameters().contains(PARAMS + "aggregator.ArgumentsAccessor")) {
      throw NotRun.unsupported("an ArgumentsAccessor parameter");
    }
    List<Source> sources = new ArrayList<>();
    for (Annotation annotation : search.annotations(test)) {
      if (annotation.type().startsWith(PARAMS + "provider.")) {
        sources.addAll(sources(annotation));
      }
    }
    NotRun.require(!sources.isEmpty(), "a parameterized test have a source of arguments");
    return new JupiterPlan.Parameterized(
        parameterized.text("name", "[{index}] {argumentSetNameOrArgumentsWithNames}"),
        sources,
        test.parameters().stream()
            .flatMap(parameter -> classes.get(parameter).flatMap(JupiterSources::fromText).stream())
            .toList(),
        parameterized.flag("allowZeroInvocations", false),
        parameterized.flag("autoCloseArguments", true));
  }

  private List<Source> sources(Annotation source) throws NotRun {
    return switch (source.simpleName()) {
      case "ValueSource" -> List.of(values(source));
      case "CsvSource" -> List.of(new Source.Table(CsvSources.rows(source)));
      case "NullSource" -> List.of(new Source.Table(List.of(Collections.singletonList(null))));
      case "EmptySource" -> List.of(new Source.Empty(firstParameter(source)));
      case "EnumSource" -> List.of(constants(source));
      case "MethodSource", "FieldSource" -> factories(source);
      default -> throw NotRun.unsupported(source.spell());
    };
  }

  private static Source values(Annotation source) throws NotRun {
    List<String> given =
        source.values().keySet().stream().filter(key -> !source.list(key).isEmpty()).toList();
    NotRun.require(given.size() == 1, "a @ValueSource have values of exactly one type");
    if (given.contains("classes")) {
      return new Source.Classes(source.texts("classes"));
    }
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Object value : source.list(given.get(0))) {
      rows.add(Collections.singletonList(value));
    }
    return new Source.Table(rows);
  }

  private String firstParameter(Annotation source) throws NotRun {
    NotRun.require(
        !test.parameters().isEmpty(), "a test with " + source.spell() + " have a parameter");
    return test.parameters().get(0);
  }

  private Source constants(Annotation source) throws NotRun {
    String name =
        source.values().containsKey("value") ? source.text("value", "") : firstParameter(source);
    List<String> all = constantsOf(name);
    NotRun.require(!all.isEmpty(), "an @EnumSource name an enum with constants");
    int from = all.indexOf(source.text("from", all.get(0)));
    int to = all.indexOf(source.text("to", all.get(all.size() - 1)));
    NotRun.require(0 <= from && from <= to, "an @EnumSource's range be one of its enum");
    List<String> names = source.texts("names");
    String mode = source.text("mode", "INCLUDE");
    NotRun.require(
        mode.startsWith("MATCH") || all.containsAll(names),
        "an @EnumSource name only constants of its enum");
    Predicate<String> wanted =
        switch (names.isEmpty() ? "ALL" : mode) {
          case "INCLUDE" -> names::contains;
          case "EXCLUDE" -> constant -> !names.contains(constant);
          case "MATCH_ALL" -> constant -> names.stream().allMatch(constant::matches);
          case "MATCH_ANY" -> constant -> names.stream().anyMatch(constant::matches);
          case "MATCH_NONE" -> constant -> names.stream().noneMatch(constant::matches);
          default -> constant -> true;
        };
    try {
      return new Source.Constants(name, all.subList(from, to + 1).stream().filter(wanted).toList());
    } catch (PatternSyntaxException e) {
      throw NotRun.cannot("@EnumSource has a faulty pattern: " + e.getDescription());
    }
  }

  private List<String> constantsOf(String name) {
    Class<?> inJdk = Jdk.find(name);
    if (inJdk != null && inJdk.isEnum()) {
      return Stream.of(inJdk.getEnumConstants()).map(value -> ((Enum<?>) value).name()).toList();
    }
    return classes.get(name).stream()
        .flatMap(owner -> owner.fields().stream())
        .filter(field -> field.is(Opcodes.ACC_ENUM))
        .map(UserField::name)
        .toList();
  }

  private List<Source> factories(Annotation source) throws NotRun {
    List<String> names = source.texts("value");
    List<Source> factories = new ArrayList<>();
    for (String name : names.isEmpty() ? List.of(test.name()) : names) {
      factories.add(
          new Source.Factory(factory(source, name.isBlank() ? test.name() : name.trim())));
    }
    return factories;
  }

  /** By {@code name} or {@code pkg.Class#name}. */
  private UserMember factory(Annotation source, String reference) throws NotRun {
    int hash = reference.indexOf('#');
    String name = reference.substring(hash + 1).replace("()", "");
    Optional<UserClass> owner =
        hash < 0 ? Optional.of(type) : classes.get(reference.substring(0, hash));
    boolean onInstance = perClass && owner.filter(classes.ancestry(type)::contains).isPresent();
    Optional<UserMember> member =
        source.simpleName().equals("FieldSource")
            ? owner.stream()
                .flatMap(found -> classes.ancestry(found).stream())
                .flatMap(ancestor -> ancestor.fields().stream())
                .filter(f -> f.name().equals(name) && (onInstance || f.is(Opcodes.ACC_STATIC)))
                .map(UserField::member)
                .findFirst()
            : owner.stream()
                .flatMap(classes::methods)
                .filter(m -> m.name().equals(name) && m.parameters().isEmpty() && !m.isVoid())
                .filter(method -> onInstance || method.isStatic())
                .map(UserMethod::member)
                .findFirst();
    if (member.isEmpty()) {
      throw NotRun.cannot(
          source.spell()
              + " names "
              + reference
              + ", but there is no such "
              + (onInstance ? "" : "static ")
              + (source.simpleName().equals("FieldSource")
                  ? "field"
                  : "method without parameters"));
    }
    return member.get();
  }

  /** A class's one static method that makes it from a string, or else its constructor. */
  private static Optional<UserMember> fromText(UserClass target) {
    if (target.is(Opcodes.ACC_ENUM)) {
      return Optional.empty();
    }
    for (String text : TEXT) {
      Predicate<UserMethod> fits = m -> !m.isPrivate() && m.parameters().equals(List.of(text));
      List<UserMethod> methods =
          target.methods().stream()
              .filter(fits.and(m -> m.isStatic() && m.returnType().equals(target.name())))
              .toList();
      Optional<UserMethod> factory =
          methods.size() == 1
              ? Optional.of(methods.get(0))
              : target.constructors().stream().filter(fits).findFirst();
      if (factory.isPresent()) {
        return factory.map(UserMethod::member);
      }
    }
    return Optional.empty();
  }
}
