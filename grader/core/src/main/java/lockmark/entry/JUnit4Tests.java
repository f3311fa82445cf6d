package lockmark.entry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lockmark.entry.support.Fixture;
import lockmark.entry.support.JUnit4Plan;
import lockmark.entry.support.JUnit4Plan.Parameters;
import lockmark.entry.support.JUnit4Plan.Rule;
import lockmark.entry.support.UserMember;
import org.objectweb.asm.Opcodes;

/** Plans the tests of a JUnit 4 class, and refuses a class that JUnit would not accept. */
final class JUnit4Tests {
  private static final String JUNIT = "org.junit.";
  private static final String PARAMETERIZED = JUNIT + "runners.Parameterized$";

  private final UserClasses classes;

  JUnit4Tests(UserClasses classes) {
    this.classes = classes;
  }

  List<Found> find(UserClass type, List<UserClass> suites, boolean parameterized) {
    return methods(type, JUNIT + "Test").stream()
        .map(
            test ->
                Found.of(
                    type.typeName(),
                    test,
                    parameterized,
                    () -> plan(type, suites, test, parameterized)))
        .toList();
  }

  /** Its test methods, none of which is to be run. */
  List<Found> refuse(UserClass type, NotRun why) {
    Found.Planner refusal =
        () -> {
          throw why;
        };
    return methods(type, JUNIT + "Test").stream()
        .map(test -> Found.of(type.typeName(), test, false, refusal))
        .toList();
  }

  void requireEnabled(UserClass type, List<UserClass> suites) throws NotRun {
    for (UserClass suite : suites) {
      requireEnabled(suite.annotations());
    }
    requireEnabled(type.annotations());
  }

  private static void requireEnabled(List<Annotation> annotations) throws NotRun {
    Optional<Annotation> ignore = Annotation.find(annotations, JUNIT + "Ignore");
    if (ignore.isPresent()) {
      throw NotRun.disabledBy(ignore.get());
    }
  }

  /** What these classes do around their tests; those that do nothing are left out. */
  List<Fixture> fixtures(List<UserClass> types) throws NotRun {
    List<Fixture> fixtures = new ArrayList<>();
    for (UserClass type : types) {
      List<UserMember> rules = rules(type, "ClassRule").stream().map(Rule::member).toList();
      List<UserMember> before = reversed(lifeCycle(type, "BeforeClass", true));
      List<UserMember> after = lifeCycle(type, "AfterClass", true);
      if (!rules.isEmpty() || !before.isEmpty() || !after.isEmpty()) {
        fixtures.add(new Fixture(type.name(), rules, before, after));
      }
    }
    return fixtures;
  }

  private JUnit4Plan plan(
      UserClass type, List<UserClass> suites, UserMethod test, boolean parameterized)
      throws NotRun {
    requireEnabled(type, suites);
    requireEnabled(test.annotations());
    NotRun.require(type.is(Opcodes.ACC_PUBLIC), "the class be public");
    NotRun.require(!type.isInner(), "a nested test class be static");
    requireShape(test, "Test", false);
    List<UserMethod> constructors =
        type.constructors().stream().filter(UserMethod::isPublic).toList();
    NotRun.require(constructors.size() == 1, "the class have exactly one public constructor");
    Parameters parameters = parameterized ? parameters(type) : null;
    NotRun.require(
        constructors.get(0).parameters().isEmpty()
            || (parameters != null && parameters.fields().isEmpty()),
        "the constructor take no arguments");
    List<UserClass> around = new ArrayList<>(suites);
    around.add(type);
    Annotation annotation = Annotation.find(test.annotations(), JUNIT + "Test").orElseThrow();
    String nothing = JUNIT + "Test$None";
    String expected = annotation.text("expected", nothing);
    return new JUnit4Plan(
        fixtures(around),
        constructors.get(0).member(),
        rules(type, "Rule"),
        reversed(lifeCycle(type, "Before", false)),
        test.member(),
        lifeCycle(type, "After", false),
        expected.equals(nothing) ? null : expected,
        TimeUnit.MILLISECONDS.toNanos(annotation.number("timeout", 0)),
        parameters);
  }

  private Parameters parameters(UserClass type) throws NotRun {
    for (UserClass ancestor : classes.lineage(type)) {
      if (has(ancestor.annotations(), PARAMETERIZED + "UseParametersRunnerFactory")) {
        throw NotRun.unsupported("@UseParametersRunnerFactory");
      }
    }
    Optional<UserMethod> source =
        methods(type, PARAMETERIZED + "Parameters").stream()
            .filter(method -> method.isPublic() && method.isStatic())
            .findFirst();
    NotRun.require(source.isPresent(), "the class have a public static @Parameters method");
    List<UserField> fields = new ArrayList<>(fields(type, PARAMETERIZED + "Parameter"));
    fields.sort(Comparator.comparingLong(JUnit4Tests::position));
    for (int i = 0; i < fields.size(); i++) {
      NotRun.require(position(fields.get(i)) == i, "the @Parameter fields be numbered from 0");
      NotRun.require(fields.get(i).is(Opcodes.ACC_PUBLIC), "a @Parameter field be public");
    }
    return new Parameters(
        source.orElseThrow().member(),
        Annotation.find(source.orElseThrow().annotations(), PARAMETERIZED + "Parameters")
            .orElseThrow()
            .text("name", "{index}"),
        fields.stream().map(UserField::member).toList(),
        aroundParameters(type, "BeforeParam"),
        aroundParameters(type, "AfterParam"));
  }

  private static long position(UserField field) {
    return Annotation.find(field.annotations(), PARAMETERIZED + "Parameter")
        .orElseThrow()
        .number("value", 0);
  }

  private List<UserMember> aroundParameters(UserClass type, String annotation) throws NotRun {
    List<UserMethod> methods = methods(type, PARAMETERIZED + annotation);
    NotRun.require(
        methods.stream().allMatch(m -> m.isPublic() && m.isStatic() && m.isVoid()),
        "a @" + annotation + " method be public static void");
    return methods.stream().map(UserMethod::member).toList();
  }

  /** Innermost first: by falling order, and then methods before fields. */
  private List<Rule> rules(UserClass type, String annotation) throws NotRun {
    List<Rule> rules = new ArrayList<>();
    for (UserMethod method : methods(type, JUNIT + annotation)) {
      rules.add(
          rule(
              method.member(),
              method.returnType(),
              method.node().access,
              method.annotations(),
              annotation));
    }
    for (UserField field : fields(type, JUNIT + annotation)) {
      rules.add(
          rule(field.member(), field.type(), field.node().access, field.annotations(), annotation));
    }
    rules.sort(Comparator.comparingInt(Rule::order).reversed());
    return rules;
  }

  private Rule rule(
      UserMember member, String type, int access, List<Annotation> all, String annotation)
      throws NotRun {
    String what = "the @" + annotation + " " + member.name();
    boolean ofClass = has(all, JUNIT + "ClassRule");
    NotRun.require((access & Opcodes.ACC_PUBLIC) != 0, what + " be public");
    NotRun.require(
        ((access & Opcodes.ACC_STATIC) != 0) == ofClass,
        what + (ofClass ? " be static" : " not be static"));
    String base = classes.get(type).map(classes::foreignSuperclass).orElse(type).replace('/', '.');
    if (base.equals(JUNIT + "rules.TemporaryFolder")) {
      throw NotRun.cannot("it uses a TemporaryFolder, and the explorer has no files");
    }
    long order = Annotation.find(all, JUNIT + annotation).orElseThrow().number("order", -1);
    return new Rule(member, (int) order);
  }

  private List<UserMember> lifeCycle(UserClass type, String annotation, boolean isStatic)
      throws NotRun {
    List<UserMethod> methods = methods(type, JUNIT + annotation);
    for (UserMethod method : methods) {
      requireShape(method, annotation, isStatic);
    }
    return methods.stream().map(UserMethod::member).toList();
  }

  private static void requireShape(UserMethod method, String annotation, boolean isStatic)
      throws NotRun {
    String what = "the @" + annotation + " method " + method.name();
    NotRun.require(method.isPublic(), what + " be public");
    NotRun.require(
        method.isStatic() == isStatic, what + (isStatic ? " be static" : " not be static"));
    NotRun.require(method.isVoid(), what + " be void");
    NotRun.require(method.parameters().isEmpty(), what + " have no parameters");
  }

  /** From the class upwards. A method hides those above it that have the same annotation. */
  private List<UserMethod> methods(UserClass type, String annotation) {
    List<UserMethod> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (UserClass ancestor : classes.lineage(type)) {
      List<UserMethod> methods = new ArrayList<>(ancestor.methods());
      if (Annotation.find(ancestor.annotations(), JUNIT + "FixMethodOrder")
          .filter(order -> order.text("value", "").equals("NAME_ASCENDING"))
          .isPresent()) {
        methods.sort(Comparator.comparing(UserMethod::name));
      }
      for (UserMethod method : methods) {
        if (has(method.annotations(), annotation) && seen.add(method.signature())) {
          found.add(method);
        }
      }
    }
    return found;
  }

  private List<UserField> fields(UserClass type, String annotation) {
    List<UserField> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (UserClass ancestor : classes.lineage(type)) {
      for (UserField field :
          ancestor.fields().stream().sorted(Comparator.comparing(UserField::name)).toList()) {
        if (has(field.annotations(), annotation) && seen.add(field.name())) {
          found.add(field);
        }
      }
    }
    return found;
  }

  private static boolean has(List<Annotation> annotations, String type) {
    return Annotation.find(annotations, type).isPresent();
  }

  private static List<UserMember> reversed(List<UserMember> members) {
    List<UserMember> reversed = new ArrayList<>(members);
    Collections.reverse(reversed);
    return reversed;
  }
}
