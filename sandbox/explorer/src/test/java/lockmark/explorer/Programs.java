package lockmark.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.search.GraphSearch;
import lockmark.explorer.search.SearchResult;
import lockmark.machine.run.Machine;
import lockmark.machine.state.Obj;
import lockmark.machine.state.State;
import lockmark.oracle.Outcome;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Scenario;

/**
 * Small programs whose threads each compute a number {@code r}, to be run by the production search
 * or on the real JVM.
 */
public final class Programs {
  private static final String BASE =
      """
      import java.lang.invoke.*;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.concurrent.atomic.*;
      import java.util.concurrent.locks.*;

      abstract class Base implements lockmark.api.Subject, Callable<String> {
        static final VarHandle V = MethodHandles.arrayElementVarHandle(int[].class);
        final long[] results = new long[threads()];
        final Thread[] all = new Thread[threads()];
        final int[] m = new int[2];
        int data;
        volatile int x, y;
        final AtomicInteger n = new AtomicInteger();
        abstract int threads();
        abstract long run(int thread) throws Exception;
        public void create(int threads, int[] arguments) {}
        public long call(int o, int thread, int a, int b, int c) throws Exception {
          for (int i = 0; i < all.length; i++) {
            int me = i;
            all[i] = new Thread(() -> {
              try { results[me] = 1 + run(me); } catch (Exception e) { throw new IllegalStateException(e); }
            });
          }
          for (Thread one : all) one.start();
          for (Thread one : all) one.join();
          return NOTHING;
        }
        public String call() throws Exception {
          call(0, 0, 0, 0, 0);
          return String.join(",", Arrays.stream(results).mapToObj(r -> "" + (r - 1)).toList());
        }
      }
      """;

  /** For a class whose one operation, {@code run(0)}, each of a scenario's threads calls. */
  private static final String OPERATIONS =
      """
      abstract class Operations extends Base {
        long sum;
        final Object books = new Object();
        public long call(int o, int thread, int a, int b, int c) throws Exception {
          long r = run(0);
          if (r != 0) synchronized (books) { sum = sum + r * r * r; }
          return NOTHING;
        }
      }
      """;

  /** A class with those members, whose threads run those statements. */
  public record Source(String name, String parent, String members, List<String> threads) {
    public Source(String name, String members, List<String> threads) {
      this(name, "Base", members, threads);
    }

    public static Source ofOperation(String name, String members, String body) {
      return new Source(name, "Operations", members, List.of(body));
    }

    String text() {
      String body =
          IntStream.range(0, threads.size())
              .mapToObj(i -> "if (thread == %d) { %s }\n".formatted(i, threads.get(i)))
              .collect(joining());
      return "class %s extends %s { %s\n int threads() { return %d; }\n long run(int thread) throws Exception { long r = 0;\n%s return r; } }\n"
          .formatted(name, parent, members, threads.size(), body);
    }
  }

  private final Path folder;
  private final Map<String, byte[]> classes = new HashMap<>();

  public Programs(Path folder, List<Source> sources) throws IOException {
    this.folder = folder;
    Path source =
        Files.writeString(
            folder.resolve("Cases.java"),
            sources.stream().map(Source::text).collect(joining("", BASE + OPERATIONS, "")));
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-g",
                "-proc:none",
                "-XDstringConcat=inline",
                source.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> !f.equals(source)).toList()) {
        classes.put(file.getFileName().toString().replace(".class", ""), Files.readAllBytes(file));
      }
    }
  }

  /** The program on a machine of its own, so that no case sways what is learnt about another. */
  public Target target(String name) {
    return target(name, Model.MAIN);
  }

  public Target target(String name, Model model) {
    Map<String, byte[]> own = new HashMap<>(classes);
    own.keySet()
        .removeIf(
            key -> !Set.of(name, "Base", "Operations").contains(key.replaceFirst("\\$.*", "")));
    var program = new Program(own, name, Map.of());
    var plan =
        new Plan(
            model,
            List.of(),
            List.of(new Operation("main", List.of(), Operation.Value.NOTHING, null)),
            null,
            List.of(),
            null,
            List.of(),
            List.of(),
            null,
            false,
            true);
    return new Target(plan, program, new Machine(program), null, Outcome.NULL, null);
  }

  public static Scenario scenario(int budget, boolean sampled) {
    return new Scenario(
        List.of(),
        1,
        List.of(),
        List.of(List.of(List.of(Call.of("main")))),
        List.of(),
        false,
        budget,
        sampled,
        null,
        0,
        1);
  }

  /** So many threads, each of which calls the operation so often. */
  public static Scenario calling(int threads, int times, int budget) {
    return scenario(budget, false)
        .withPopulation(threads)
        .withCalls(
            List.of(),
            Collections.nCopies(threads, Collections.nCopies(times, List.of(Call.of("main")))),
            List.of());
  }

  /** Safety, with or without a spurious event. */
  public static Rules rules(boolean spurious) {
    return new Rules() {
      @Override
      public int spuriousEvents() {
        return spurious ? 1 : 0;
      }
    };
  }

  /**
   * Every way for the program to end: "race", "threw", or the threads' results with "-" for one
   * that waits for ever.
   */
  public static Set<String> outcomes(Target target, boolean spurious) {
    Set<String> found = new TreeSet<>();
    assertThat(collect(target, spurious, 5_000_000, found))
        .as("the search came to its end")
        .isTrue();
    return found;
  }

  /** Adds those that a search reaches within the budget, and says whether they are all. */
  public static boolean collect(Target target, boolean spurious, int budget, Set<String> found) {
    target.collector =
        execution ->
            found.add(
                execution.race != null
                    ? "race"
                    : execution.violation != null ? "threw" : results(execution.state));
    SearchResult result =
        Machine.restarting(
            () ->
                GraphSearch.run(
                    new Stepper(target, rules(spurious), scenario(budget, false)),
                    GraphSearch.Order.FEWEST_PREEMPTIONS));
    return result.exhaustive();
  }

  private static String results(State state) {
    Obj subject = state.get(state.subject);
    return Arrays.stream(state.get(subject.slots[subject.type.field("results").slot()]).slots)
        .mapToObj(r -> r == 0 ? "-" : Long.toString(r - 1))
        .collect(joining(","));
  }

  /** The outcomes of so many runs on real threads. The program must not be able to hang. */
  public Set<String> realOutcomes(String name, int runs) throws Exception {
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Programs.class.getClassLoader())) {
      var constructor = loader.loadClass(name).getDeclaredConstructor();
      constructor.setAccessible(true);
      Set<String> found = new TreeSet<>();
      for (int run = 0; run < runs; run++) {
        found.add((String) ((Callable<?>) constructor.newInstance()).call());
      }
      return found;
    }
  }
}
