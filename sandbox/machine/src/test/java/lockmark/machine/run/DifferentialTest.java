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
import lockmark.machine.code.Outdated;
import lockmark.machine.natives.Backtrace;
import lockmark.machine.state.Obj;
import lockmark.machine.state.State;
import lockmark.machine.step.Settings;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each case must print the same on the machine as on the JVM that runs this test. */
class DifferentialTest {
  private static final String BASE =
      """
      abstract class Base implements Callable<String>, lockmark.api.Subject {
        String out = ""; Object kept;
        interface Action { void run() throws Throwable; }
        enum Color { RED, GREEN { int rank() { return 7; } }, BLUE; int rank() { return ordinal(); } }
        void p(Object... values) { for (Object value : values) out = out.concat(String.valueOf(value)).concat(" "); }
        <T> T s(T object) { kept = object; return object; }
        void t(Action action) { try { action.run(); p("ok"); } catch (Throwable e) { p(e.getClass().getName()); } }
        abstract void run() throws Exception;
        public String call() throws Exception { run(); return out; }
        public void create(int threads, int[] arguments) {}
        public long call(int operation, int thread, int a, int b, int c) throws Exception { run(); return 0; }
      }
      """;

  private record Primitive(String name, String box, String edges) {}

  private static final List<Primitive> PRIMITIVES =
      List.of(
          new Primitive("boolean", "Boolean", "false, true"),
          new Primitive("byte", "Byte", "Byte.MIN_VALUE, -1, 0, Byte.MAX_VALUE"),
          new Primitive("char", "Character", "0, 0xff, 0x100, Character.MAX_VALUE"),
          new Primitive("short", "Short", "Short.MIN_VALUE, -1, 0, Short.MAX_VALUE"),
          new Primitive("int", "Integer", "Integer.MIN_VALUE, -1, 0, Integer.MAX_VALUE"),
          new Primitive("long", "Long", "Long.MIN_VALUE, -1, 0, 1L << 32, Long.MAX_VALUE"),
          new Primitive(
              "float", "Float", "Float.NaN, -0f, 0f, Float.MIN_VALUE, Float.NEGATIVE_INFINITY"),
          new Primitive(
              "double",
              "Double",
              "Double.NaN, -0d, 0d, Double.MIN_VALUE, Double.NEGATIVE_INFINITY"));

  @TestFactory
  Stream<DynamicTest> agreesWithTheJvm(@TempDir Path folder) throws IOException {
    List<String> lines = new ArrayList<>(Sources.lines("language.txt"));
    lines.addAll(Sources.lines("library.txt"));
    lines.addAll(Sources.lines("concurrent.txt"));
    Sources.lines("intrinsics.txt").forEach(line -> lines.addAll(forEachType(line)));
    if (Runtime.version().feature() >= 25) {
      lines.addAll(Sources.lines("java25.txt"));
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
        .filter(name -> name.matches(System.getProperty("cases", ".*")))
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      String expected = real(folder, name);
                      assertThat(interpretedIn(Sources.machine(classes, name), name))
                          .as(name)
                          .isNotEmpty()
                          .isEqualTo(expected);
                    }));
  }

  private static List<String> forEachType(String line) {
    String name = line.substring(0, line.indexOf(':'));
    if (!name.endsWith("TYPE") && !name.endsWith("NUMBER")) {
      return List.of(line);
    }
    return PRIMITIVES.stream()
        .filter(type -> name.endsWith("TYPE") || !type.name().equals("boolean"))
        .map(
            type ->
                line.replace("NUMBER", "TYPE")
                    .replace("TYPE", type.name())
                    .replace("BOX", type.box())
                    .replace("EDGES", type.edges()))
        .toList();
  }

  private static String real(Path folder, String name) throws Exception {
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      var constructor = loader.loadClass(name).getDeclaredConstructor();
      constructor.setAccessible(true);
      return (String) ((Callable<?>) constructor.newInstance()).call();
    }
  }

  private static String interpretedIn(Machine machine, String name) {
    return Machine.restarting(() -> interpreted(machine, name));
  }

  /** Forks before every round, as a search does. */
  private static String interpreted(Machine machine, String name) {
    try {
      machine.configure(Settings.PLAIN.with(Settings.Timing.HELD));
      State state = machine.boot(1, 1, List.of(), 1);
      machine.finish(state, 0);
      machine.call(state, 0, 0, Call.of("run"));
      Step step = takeTurns(machine, state);
      while (!step.endsCall()) {
        state = state.fork();
        step = takeTurns(machine, state);
      }
      String out = (String) requireNonNull(state.get(state.get(state.subject).slots[0]).value);
      return step.ending == Step.Ending.RETURNED
          ? out
          : out + describe(state, state.get(step.value));
    } catch (Outdated e) {
      throw e;
    } catch (RuntimeException e) {
      throw new AssertionError(name + ": " + e, e);
    }
  }

  /** Moves every thread that can move, or else lets a timer run out. Gives thread 0's step. */
  private static Step takeTurns(Machine machine, State state) {
    Step first = machine.step(state, 0, 0);
    boolean moved = first.moved;
    for (int thread = 1; thread < state.threads() && !first.endsCall(); thread++) {
      moved |= state.thread(thread).top != null && machine.step(state, thread, 0).moved;
    }
    for (int thread = 0; thread < state.threads(); thread++) {
      while (!state.thread(thread).buffer.isEmpty()) {
        moved |= machine.land(state, thread).moved;
      }
    }
    if (moved) {
      return first;
    }
    assertThat(state.sleepers()).as("threads that will wake").isNotEmpty();
    int sleeper = state.sleepers().get(0);
    Step woken = machine.expire(state, sleeper);
    return sleeper == 0 ? woken : first;
  }

  private static String describe(State state, Obj thrown) {
    var where =
        (Backtrace)
            requireNonNull(state.get(thrown.slots[thrown.type.field("backtrace").slot()]).value);
    return "threw "
        + thrown.type.name
        + " in "
        + where.sites.stream().limit(5).map(site -> site.method + ":" + site.line).toList();
  }
}
