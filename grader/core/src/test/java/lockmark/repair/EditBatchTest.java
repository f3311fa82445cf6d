package lockmark.repair;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import lockmark.compile.Javac;
import lockmark.intake.SourceFile;
import lockmark.protocol.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditBatchTest {
  private static final String SOURCE =
      """
      import java.util.function.IntSupplier;
      public class A implements IntSupplier {
        @Override public synchronized int getAsInt() { return sum(3, "") + ((IntSupplier) () -> 100).getAsInt(); }
        static <T> int sum(int n, T unused) {
          if (n == 0) { return 0; }
          return n + sum(n - 1, unused);
        }
      }
      """;

  private static Edit edit(SourceFile file, String old, String text) {
    int at = file.text().indexOf(old);
    List<Edit.Splice> splices = List.of(new Edit.Splice(at, at + old.length(), text));
    return new Edit(
        "A.java",
        1,
        "",
        text,
        splices,
        ParsedFile.of(file).orElseThrow().hostOf(splices).orElseThrow());
  }

  private static int run(Program program) throws ReflectiveOperationException {
    var loader =
        new ClassLoader() {
          @Override
          protected Class<?> findClass(String name) {
            byte[] bytes = requireNonNull(program.classes().get(name));
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
    return ((IntSupplier) loader.loadClass("A").getConstructor().newInstance()).getAsInt();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void eachEditThatCompilesRunsAsIfItWereTheOnlyOne(String lineEnd) throws Exception {
    var file = new SourceFile("A.java", SOURCE.replace("\n", lineEnd));
    Edit inLambda = edit(file, "100", "200");
    Edit inRecursion = edit(file, "return 0;", "return 10;");
    List<Edit> edits =
        List.of(
            edit(file, "n == 0", "n == missing"),
            inRecursion,
            edit(file, "return 0;", "return 0; n++;"),
            inLambda);

    List<Edit> compilable = EditBatch.compilable(List.of(file), edits);
    var batch = new EditBatch(List.of(file), compilable);
    var all = new Program(Javac.compile(batch.sources()), "", Map.of());

    assertThat(compilable).containsExactly(inRecursion, inLambda);
    assertThat(run(batch.select(inRecursion, all))).isEqualTo(116);
    assertThat(run(batch.select(inLambda, all))).isEqualTo(206);
  }
}
