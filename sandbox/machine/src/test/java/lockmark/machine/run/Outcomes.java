package lockmark.machine.run;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.State;
import lockmark.protocol.plan.Call;

/** Every way that a few threads can end, found with all of the machine's reductions on. */
final class Outcomes {
  /** The superclass of a program whose {@code call} picks its code by the thread. */
  static final String BASE =
      """
      abstract class Base {
        static final VarHandle V = MethodHandles.arrayElementVarHandle(int[].class);
        final int[] m = new int[2];
        int data;
        volatile int x, y;
        final AtomicInteger n = new AtomicInteger();
        void create(int threads, int[] arguments) {}
      }
      """;

  private final Machine machine;
  private final Fingerprinter fingerprinter = new Fingerprinter();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Set<String> found = new TreeSet<>();

  private Outcomes(Machine machine) {
    this.machine = machine;
  }

  /** A class whose threads run these statements, and return {@code r}. */
  static String source(String name, String members, List<String> threads) {
    return IntStream.range(0, threads.size())
        .mapToObj(i -> "if (thread == %d) { %s }".formatted(i, threads.get(i)))
        .collect(
            joining(
                "\n",
                "class %s extends Base { %s long call(int o, int thread, int a, int b, int c) throws Exception { long r = 0; "
                    .formatted(name, members),
                " return r; } }\n"));
  }

  /** Each outcome is "race", or the threads' results with "-" for one that waits for ever. */
  static Set<String> of(Machine machine, int threads, int spurious, boolean pausesHolders) {
    machine.configure(new Settings(pausesHolders, false, false, false));
    State state = machine.boot(threads, threads, List.of(), 1);
    machine.finish(state, 0);
    state.spuriousLeft = spurious;
    for (int thread = 0; thread < threads; thread++) {
      machine.call(state, thread, 0, Call.of("run"));
    }
    var outcomes = new Outcomes(machine);
    outcomes.visit(state, Collections.nCopies(threads, "-"));
    return outcomes.found;
  }

  private void visit(State state, List<String> results) {
    if (!seen.add(List.of(fingerprinter.of(state, Fingerprinter.CLOCK_RANGE), results))) {
      return;
    }
    boolean goesOn = false;
    for (int thread = 0; thread < results.size(); thread++) {
      if (!state.strand(thread).buffer.isEmpty()) {
        State next = state.fork();
        machine.land(next, thread);
        visit(next, results);
        goesOn = true;
      }
      goesOn |= results.get(thread).equals("-") && move(state, results, thread);
    }
    if (!goesOn) {
      found.add(String.join(",", results));
    }
  }

  /** Whether the thread can move without a spurious event. */
  private boolean move(State state, List<String> results, int thread) {
    boolean moved = false;
    int choices = 1;
    for (int choice = 0; choice < choices; choice++) {
      State next = state.fork();
      Step step = machine.step(next, thread, choice);
      choices = step.choices;
      moved |= step.moved && !step.spurious;
      List<String> after = new ArrayList<>(results);
      if (step.endsCall()) {
        after.set(thread, step.ending == Step.Ending.THREW ? "threw" : Long.toString(step.value));
      }
      if (step.race != null) {
        found.add("race");
      } else if (step.moved) {
        visit(next, after);
      }
    }
    return moved;
  }
}
