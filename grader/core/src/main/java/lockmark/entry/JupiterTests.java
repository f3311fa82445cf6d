package lockmark.entry;

import static lockmark.entry.JupiterSearch.API;
import static lockmark.entry.JupiterSearch.PARAMS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Lists the tests of JUnit 5, from each outermost class down through its nested ones. */
final class JupiterTests {
  private static final List<String> KINDS =
      List.of(
          API + "Test",
          API + "RepeatedTest",
          PARAMS + "ParameterizedTest",
          API + "TestFactory",
          API + "TestTemplate");

  private final UserClasses classes;
  private final JupiterSearch search;
  private final List<Found> tests = new ArrayList<>();

  JupiterTests(UserClasses classes) {
    this.classes = classes;
    search = new JupiterSearch(classes);
  }

  List<Found> find() {
    for (UserClass type : classes.all()) {
      if (!type.isAbstract() && !type.isLocal() && !type.isInner()) {
        add(List.of(type), type.typeName(), skipped(type));
      }
    }
    return tests;
  }

  /**
   * Adds the tests of the last of some classes, each of which is nested in the one before.
   *
   * @param skipped why JUnit does not look into the class, if it does not
   */
  private void add(List<UserClass> chain, TypeName name, @Nullable String skipped) {
    UserClass type = chain.get(chain.size() - 1);
    JupiterPlanner planner = new JupiterPlanner(classes, search, chain);
    for (UserMethod method : search.methods(type, true)) {
      for (Annotation kind : kinds(method)) {
        Found.Planner plan =
            () -> {
              requireSeen(skipped, method, kind);
              return planner.plan(method, kind);
            };
        tests.add(Found.of(name, method, planner.hasCases(method, kind), plan));
      }
    }
    for (UserClass ancestor : classes.ancestry(type)) {
      for (UserClass member : classes.members(ancestor)) {
        if (member.isInner() && !member.isAbstract() && isNew(member, chain)) {
          add(
              Stream.concat(chain.stream(), Stream.of(member)).toList(),
              name.member(member.simpleName()),
              skipped == null ? skipped(member) : skipped);
        }
      }
    }
  }

  /** A helper that extends the class around it is no test, and would nest without end. */
  private boolean isNew(UserClass member, List<UserClass> chain) {
    return !chain.contains(member)
        && (isNested(member) || classes.lineage(member).stream().noneMatch(chain::contains));
  }

  private boolean isNested(UserClass type) {
    return Annotation.find(search.annotations(type), API + "Nested").isPresent();
  }

  private @Nullable String skipped(UserClass type) {
    if (type.is(Opcodes.ACC_PRIVATE)) {
      return "JUnit ignores a private class";
    }
    return type.isInner() && !isNested(type)
        ? "JUnit ignores an inner class without @Nested"
        : null;
  }

  /** JUnit runs a method once for each. A repeated test covers what a plain one would do. */
  private List<Annotation> kinds(UserMethod method) {
    if (method.is(Opcodes.ACC_ABSTRACT)) {
      return List.of();
    }
    boolean repeated = search.find(method, API + "RepeatedTest").isPresent();
    return KINDS.stream()
        .filter(kind -> !(repeated && kind.equals(API + "Test")))
        .flatMap(kind -> search.find(method, kind).stream())
        .toList();
  }

  private static void requireSeen(@Nullable String skipped, UserMethod method, Annotation kind)
      throws NotRun {
    boolean factory = kind.type().equals(API + "TestFactory");
    if (skipped != null) {
      throw NotRun.disabled(skipped);
    } else if (method.isPrivate() || method.isStatic()) {
      throw NotRun.disabled("JUnit ignores a test method that is private or static");
    } else if (method.isVoid() == factory) {
      throw NotRun.disabled(
          "JUnit ignores a " + kind.spell() + " that returns " + (factory ? "nothing" : "a value"));
    }
  }
}
