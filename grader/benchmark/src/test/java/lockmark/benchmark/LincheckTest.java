package lockmark.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.api.Subject;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.bind.Binder;
import lockmark.intake.Intake;
import lockmark.intake.SourceFile;
import lockmark.protocol.Program;
import org.jetbrains.lincheck.LincheckAssertionError;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/**
 * Lincheck as a second opinion on samples whose verdicts the catalog's tests hold Lockmark to. It
 * makes its own scenarios and shares only the adapter with us.
 */
class LincheckTest {
  private static Class<?> adapter;
  private static int operations;

  /** Any submission, as Lincheck wants it: a class with operations and no arguments. */
  public static class Driven {
    private final Subject subject;
    private final int choices = operations;

    public Driven() throws Throwable {
      subject = (Subject) adapter.getConstructor().newInstance();
      subject.create(2, new int[0]);
    }

    @Operation
    public long call(
        @Param(gen = IntGen.class, conf = "0:5") int choice,
        @Param(gen = IntGen.class, conf = "1:2") int item)
        throws Throwable {
      return subject.call(choice % choices, 0, item, 0, 0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cas-counter", "treiber-stack", "ms-queue", "lazy-list"})
  void bothPassTheReference(String id) throws Exception {
    Assignment assignment = Catalog.installed().find(id);
    List<SourceFile> sources = Intake.read(assignment.reference());

    assertThatCode(() -> lincheck(assignment, sources)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "cas-counter, get-then-set",
    "treiber-stack, pop-without-cas",
    "ms-queue, deq-without-cas",
    "coarse-list, check-then-add"
  })
  void bothFailTheWrongSample(String id, String sample) throws Exception {
    Assignment assignment = Catalog.installed().find(id);
    List<SourceFile> sources =
        Intake.read(assignment.folder().resolve("wrong/" + sample + ".java"));

    assertThat(sources.get(0).text()).startsWith("// expect: not-linearizable\n");
    assertThatThrownBy(() -> lincheck(assignment, sources))
        .isInstanceOf(LincheckAssertionError.class)
        .hasMessageContaining("Invalid execution results");
  }

  private static void lincheck(Assignment assignment, List<SourceFile> sources) throws Exception {
    adapter = define(Binder.bind(sources, assignment.shape(), null).program());
    operations = assignment.shape().methods().size();
    new ModelCheckingOptions()
        .iterations(10)
        .invocationsPerIteration(30)
        .threads(2)
        .actorsPerThread(3)
        .actorsBefore(2)
        .actorsAfter(2)
        .minimizeFailedScenario(false)
        .check(Driven.class);
  }

  private static int programs;

  /** Lincheck finds classes by name, so each program gets names of its own in this package. */
  private static Class<?> define(Program program) throws IllegalAccessException {
    String prefix = "lockmark/benchmark/Program" + programs++ + "_";
    Map<String, String> names = new HashMap<>();
    program
        .classes()
        .keySet()
        .forEach(name -> names.put(name.replace('.', '/'), prefix + name.replaceAll("[.-]", "_")));
    Map<String, Class<?>> defined = new HashMap<>();
    for (Map.Entry<String, byte[]> entry : program.classes().entrySet()) {
      var writer = new ClassWriter(0);
      new ClassReader(entry.getValue())
          .accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, names)), 0);
      defined.put(entry.getKey(), MethodHandles.lookup().defineClass(writer.toByteArray()));
    }
    return defined.get(program.adapter());
  }
}
