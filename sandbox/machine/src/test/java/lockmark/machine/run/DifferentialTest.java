package lockmark.machine.run;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lockmark.machine.state.State;
import lockmark.protocol.plan.Call;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each case must print the same on the machine as on the JVM that runs this test. */
class DifferentialTest {
  private static final String BASE =
      """
      abstract class Base implements Callable<String> {
        String out = ""; Object kept;
        interface Action { void run() throws Throwable; }
        enum Color { RED, GREEN { int rank() { return 7; } }, BLUE; int rank() { return ordinal(); } }
        void p(Object... values) { for (Object value : values) out = out.concat(String.valueOf(value)).concat(" "); }
        <T> T s(T object) { kept = object; return object; }
        void t(Action action) { try { action.run(); p("ok"); } catch (Throwable e) { p(e.getClass().getName()); } }
        abstract void run() throws Exception;
        public String call() throws Exception { run(); return out; }
        void create(int threads, int[] arguments) {}
        long call(int operation, int thread, int a, int b, int c) throws Exception { run(); return 0; }
      }
      """;

  @TestFactory
  Stream<DynamicTest> agreesWithTheJvm(@TempDir Path folder) throws IOException {
    List<String> lines = new ArrayList<>(Sources.lines("language.txt"));
    lines.addAll(Sources.lines("library.txt"));
    lines.addAll(Sources.lines("concurrent.txt"));
    if (Runtime.version().feature() >= 21) {
      lines.addAll(Sources.lines("java21.txt"));
    }
    var text = new StringBuilder(BASE);
    List<String> names = new ArrayList<>();
    for (String line : lines) {
      String[] parts = line.split(":", 2);
      String[] code = parts[1].split("@@", -1);
      names.add(parts[0]);
      text.append(
          "class %s extends Base { void run() throws Exception { %s } %s }\n"
              .formatted(parts[0], code[0], code.length > 1 ? code[1] : ""));
    }
    Map<String, byte[]> classes = Sources.compile(folder, text.toString());
    return names.stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      String expected = real(folder, name);
                      assertThat(interpreted(Sources.machine(classes, name), name))
                          .as(name)
                          .isNotEmpty()
                          .isEqualTo(expected);
                    }));
  }

  private static String real(Path folder, String name) throws Exception {
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      var constructor = loader.loadClass(name).getDeclaredConstructor();
      constructor.setAccessible(true);
      return (String) ((Callable<?>) constructor.newInstance()).call();
    }
  }

  /** Forks before every step, as a search does. */
  private static String interpreted(Machine machine, String name) {
    try {
      State state = machine.boot(1, 1, List.of(), 1);
      machine.finish(state, 0);
      machine.call(state, 0, 0, Call.of("run"));
      Step step;
      int steps = 0;
      do {
        state = state.fork();
        step = machine.step(state, 0, 0);
      } while (!step.endsCall() && ++steps < 100_000);
      String out = (String) requireNonNull(state.get(state.get(state.subject).slots[0]).value);
      return step.ending == Step.Ending.RETURNED
          ? out
          : out + step.ending + " " + (step.endsCall() ? state.get(step.value).type.name : "");
    } catch (RuntimeException e) {
      throw new AssertionError(name + ": " + e, e);
    }
  }
}
