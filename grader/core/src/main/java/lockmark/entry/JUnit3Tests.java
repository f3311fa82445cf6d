package lockmark.entry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.entry.support.JUnit3Plan;
import lockmark.entry.support.SuitePlan;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Plans the methods of a {@code TestCase}, and its {@code suite()}.
 *
 * <p>Most suite methods only name classes, whose tests are then listed one by one. Any other has to
 * be run to be understood, and becomes an entry whose cases are the tests that are not listed.
 */
final class JUnit3Tests {
  private static final List<String> NAME = List.of("java.lang.String");
  private static final Pattern GATHERING =
      Pattern.compile(
          "junit/framework/(TestSuite|JUnit4TestAdapter)\\.(<init>|addTest|addTestSuite|setName)"
              + "|java/lang/Class\\.get\\w*Name");

  private final UserClasses classes;
  private final JUnit4Tests junit4;
  private final Set<UserClass> decorated = new HashSet<>();

  JUnit3Tests(UserClasses classes, JUnit4Tests junit4) {
    this.classes = classes;
    this.junit4 = junit4;
    for (UserClass type : classes.all()) {
      if (decorates(type)) {
        decorated.addAll(named(type));
      }
    }
  }

  /** Not if its suite picks among them or wraps them in a set-up, which they may depend on. */
  boolean listsMethods(UserClass type) {
    return !type.isAbstract()
        && (suiteMethod(type).isEmpty() || namesOnly(type) || members(type).contains(type))
        && !decorated.contains(type);
  }

  /** The classes that a suite method takes whole. */
  List<UserClass> members(UserClass type) {
    if (namesOnly(type)) {
      return Stream.concat(named(type).stream(), calledSuites(type).stream()).toList();
    }
    return !decorates(type) && named(type).contains(type) ? List.of(type) : List.of();
  }

  Optional<Found> suite(UserClass type, List<UserClass> suites, Set<UserClass> listed) {
    return suiteMethod(type)
        .filter(method -> !namesOnly(type))
        .map(
            method ->
                Found.of(
                    type.typeName(),
                    method,
                    true,
                    () -> {
                      junit4.requireEnabled(type, suites);
                      return new SuitePlan(junit4.fixtures(suites), method.member(), plain(listed));
                    }));
  }

  List<Found> methods(UserClass type, List<UserClass> suites) {
    List<Found> tests = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (UserClass ancestor : classes.lineage(type)) {
      for (UserMethod method : ancestor.methods()) {
        if (method.name().startsWith("test")
            && method.isVoid()
            && method.parameters().isEmpty()
            && seen.add(method.name())) {
          tests.add(Found.of(type.typeName(), method, false, () -> plan(type, suites, method)));
        }
      }
    }
    return tests;
  }

  private JUnit3Plan plan(UserClass type, List<UserClass> suites, UserMethod method) throws NotRun {
    junit4.requireEnabled(type, suites);
    NotRun.require(type.is(Opcodes.ACC_PUBLIC), "the class be public");
    NotRun.require(method.isPublic(), "the method be public");
    Optional<UserMethod> constructor =
        constructor(type, NAME).or(() -> constructor(type, List.of()));
    NotRun.require(
        constructor.isPresent(), "a public constructor take the test's name, or nothing");
    return new JUnit3Plan(
        junit4.fixtures(suites), constructor.orElseThrow().member(), method.name());
  }

  private static Optional<UserMethod> constructor(UserClass type, List<String> parameters) {
    return type.constructors().stream()
        .filter(method -> method.isPublic() && method.parameters().equals(parameters))
        .findFirst();
  }

  /** The classes of which a suite can make no other tests than the listed ones. */
  private static List<String> plain(Set<UserClass> listed) {
    return listed.stream()
        .filter(type -> type.is(Opcodes.ACC_PUBLIC))
        .filter(
            type ->
                type.constructors().stream()
                    .allMatch(c -> c.parameters().isEmpty() || c.parameters().equals(NAME)))
        .map(UserClass::name)
        .sorted()
        .toList();
  }

  private static Optional<UserMethod> suiteMethod(UserClass type) {
    return type.node().methods.stream()
        .filter(node -> node.name.equals("suite") && node.desc.startsWith("()Ljunit/"))
        .map(node -> new UserMethod(type, node))
        .filter(method -> method.isPublic() && method.isStatic())
        .findFirst();
  }

  private static Stream<AbstractInsnNode> code(UserClass type) {
    return suiteMethod(type).stream().flatMap(m -> Stream.of(m.node().instructions.toArray()));
  }

  /** Whether its suite method does nothing but gather classes and other suites. */
  private boolean namesOnly(UserClass type) {
    return (!named(type).isEmpty() || !calledSuites(type).isEmpty())
        && code(type).allMatch(this::gathers);
  }

  private boolean gathers(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return GATHERING.matcher(call.owner + "." + call.name).matches() || isSuiteCall(call);
    }
    return !(instruction instanceof JumpInsnNode
        || instruction instanceof FieldInsnNode
        || instruction instanceof InvokeDynamicInsnNode);
  }

  private boolean decorates(UserClass type) {
    return code(type)
        .anyMatch(
            instruction ->
                instruction instanceof TypeInsnNode made
                    && made.getOpcode() == Opcodes.NEW
                    && classes
                        .get(made.desc)
                        .map(classes::foreignSuperclass)
                        .orElse(made.desc)
                        .startsWith("junit/extensions/"));
  }

  private List<UserClass> named(UserClass type) {
    return code(type)
        .flatMap(
            instruction ->
                instruction instanceof LdcInsnNode load && load.cst instanceof Type literal
                    ? classes.get(literal.getClassName()).stream()
                    : Stream.empty())
        .toList();
  }

  private List<UserClass> calledSuites(UserClass type) {
    return code(type)
        .flatMap(
            instruction ->
                instruction instanceof MethodInsnNode call && isSuiteCall(call)
                    ? classes.get(call.owner).stream()
                    : Stream.empty())
        .toList();
  }

  private boolean isSuiteCall(MethodInsnNode call) {
    return call.name.equals("suite")
        && call.desc.startsWith("()")
        && classes.get(call.owner).flatMap(JUnit3Tests::suiteMethod).isPresent();
  }
}
