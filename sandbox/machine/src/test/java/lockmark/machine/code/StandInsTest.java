package lockmark.machine.code;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintStream;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.jdk.Facts;
import lockmark.jdk.JdkTable;
import lockmark.jdk.RunsAs;
import lockmark.protocol.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** Holds every model and patch to the JDK that runs this test. */
class StandInsTest {
  private static final int RELEASE = Runtime.version().feature();

  static Stream<String> models() {
    return JdkTable.listed().stream().filter(type -> JdkTable.of(type).model() != null).sorted();
  }

  static Stream<String> patches() {
    return JdkTable.listed().stream().filter(type -> JdkTable.of(type).patch() != null).sorted();
  }

  /**
   * There is no third state: a member that a model lacks would be found only when a student needs
   * it.
   */
  @ParameterizedTest
  @MethodSource("models")
  void aModelHasEveryMemberOrDeclaresItUnmodelled(String type) throws ClassNotFoundException {
    var classes = new Classes(new ProgramFiles(new Program(Map.of(), "none", Map.of())));
    Class<?> real = Class.forName(type.replace('/', '.'));
    Klass model = classes.named(type);
    assertThat(Stream.of(real.getDeclaredFields()).filter(StandInsTest::isApi)).isEmpty();
    for (Executable member :
        Stream.<Executable[]>of(real.getDeclaredMethods(), real.getDeclaredConstructors())
            .flatMap(Stream::of)
            .filter(StandInsTest::isApi)
            .toList()) {
      String name = member instanceof java.lang.reflect.Method ? member.getName() : "<init>";
      String descriptor =
          member instanceof java.lang.reflect.Method method
              ? Type.getMethodDescriptor(method)
              : Type.getConstructorDescriptor((java.lang.reflect.Constructor<?>) member);
      // A VarHandle's access modes take any arguments. The machine does them, and intrinsics.txt
      // tries them.
      boolean polymorphic = Modifier.isNative(member.getModifiers()) && member.isVarArgs();
      if (polymorphic) {
        assertThat(VarHandle.AccessMode.valueFromMethodName(name)).isNotNull();
      } else if (JdkTable.of(type, name, descriptor).execution() != RunsAs.UNMODELLED) {
        Method modelled = model.method(name + descriptor);
        int compared = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
        assertThat(modelled.realm).as("%s", member).isEqualTo(Realm.MODEL);
        assertThat(modelled.access & compared)
            .as("%s", member)
            .isEqualTo(member.getModifiers() & compared);
      }
    }
    assertThat(
            Stream.of(real.getInterfaces())
                .map(Type::getInternalName)
                .filter(JdkTable.listed()::contains))
        .allMatch(model::isSubtypeOf);
  }

  private static boolean isApi(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  /** A replacement whose method the JDK has renamed would silently replace nothing. */
  @ParameterizedTest
  @MethodSource("patches")
  void aPatchReplacesOnlyWhatTheJdkHas(String type) {
    Optional<ClassFile> real = ClassFile.find(type);
    Patch patch = Patch.of(requireNonNull(JdkTable.of(type).patch()));
    patch.replacements.forEach(
        (signature, method) -> {
          if (bound(method, "since", 0) <= RELEASE
              && RELEASE <= bound(method, "until", Integer.MAX_VALUE)) {
            assertThat(real.map(file -> file.method(signature)))
                .as("%s.%s", type, signature)
                .isPresent();
          }
        });
    patch
        .originals
        .values()
        .forEach(
            signature ->
                assertThat(real.map(file -> file.method(signature)))
                    .as("%s.%s", type, signature)
                    .isPresent());
    patch
        .additions
        .keySet()
        .forEach(
            signature ->
                assertThat(real.map(file -> file.method(signature)))
                    .as("%s.%s", type, signature)
                    .isEmpty());
    assertThat(real.isPresent() || RELEASE < 19).as("%s exists", type).isTrue();
  }

  private static int bound(MethodNode method, String name, int otherwise) {
    List<Object> values =
        method.invisibleAnnotations.stream()
            .filter(note -> note.desc.endsWith("/Replaces;"))
            .findFirst()
            .orElseThrow()
            .values;
    return values == null || !values.contains(name)
        ? otherwise
        : (int) values.get(values.indexOf(name) + 1);
  }

  /**
   * Each of these takes a lock in the JDK, or writes to a stream that the console does not have.
   */
  @Test
  void theConsoleOverridesAllThatPrints() {
    ClassFile console = ClassFile.resource(ClassFile.standIn("lang.Console"));
    Set<String> builtOnOthers = Set.of("append", "printf", "writeBytes", "charset");
    for (java.lang.reflect.Method method : PrintStream.class.getDeclaredMethods()) {
      boolean delegates =
          builtOnOthers.contains(method.getName())
              || Type.getMethodDescriptor(method).equals("([B)V");
      if (Modifier.isPublic(method.getModifiers()) && !delegates) {
        assertThat(console.method(method.getName() + Type.getMethodDescriptor(method)))
            .as("%s", method)
            .isNotNull();
      }
    }
  }

  /**
   * A public native method that no patch replaces is one that gives no verdict. These are all of
   * them in the classes that a program may use.
   */
  @Test
  void whatAProgramMayCallIsNeverAnUnpatchedNative() {
    var classes = new Classes(new ProgramFiles(new Program(Map.of(), "none", Map.of())));
    List<String> missing = new ArrayList<>();
    for (String type : JdkTable.listed()) {
      for (MethodNode node :
          ClassFile.find(type).map(file -> file.outline.methods).orElse(List.of())) {
        Facts facts = JdkTable.of(type, node.name, node.desc);
        if (Modifier.isNative(node.access)
            && Modifier.isPublic(node.access)
            && facts.permission().isEverAllowed()
            && facts.model() == null
            && JdkTable.of(type).model() == null
            && facts.execution() == RunsAs.BYTECODE
            && !classes.named(type).method(node.name + node.desc).hasCode()) {
          missing.add(type + "." + node.name);
        }
      }
    }
    assertThat(missing).isEmpty();
  }
}
