package lockmark.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Example;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.plan.Sequences;
import lockmark.protocol.plan.Workload;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Severity;
import lockmark.shape.Shape;

/** Reads what the sandbox is to do. */
final class PlanReader {
  private static final int MAX_THREADS = 16;
  private static final int MAX_STRESS_CALLS = 8;

  private final Setting root;
  private final Shape shape;
  private final Notation notation;
  private final List<Operation> operations;

  PlanReader(Setting root, Shape shape, Set<String> absent) {
    this.root = root;
    this.shape = shape;
    operations = shape.methods().stream().map(Shape.Member::operation).toList();
    notation = new Notation(operations, absent, root.get("sequences").get("calls"));
  }

  Plan plan(boolean takesArguments) {
    List<Call> filler = notation.calls(root.get("constructor").get("fillsWith"));
    List<Example> examples = new ArrayList<>();
    root.get("examples").entries().forEach((name, setting) -> examples.add(example(name, setting)));
    examples.removeIf(
        example ->
            example.threads() > root.get("threads").count(Integer.MAX_VALUE, Integer.MAX_VALUE));
    return new Plan(
        root.get("model").choice(Model.class),
        shape.creation().parameters(),
        operations,
        takesArguments || filler.isEmpty() ? null : filler.get(0),
        examples,
        root.get("sequences").isSet() ? sequences(root.get("sequences")) : null,
        checkReader().checks(),
        root.get("stress").list().stream().map(this::stressScenario).toList(),
        root.get("workload").isSet() ? workload(root.get("workload")) : null,
        Rubric.read(root).severities().get(Kind.DATA_RACE) == Severity.WARNING);
  }

  CheckReader checkReader() {
    return new CheckReader(root, operations, notation, this::arguments);
  }

  /** Where none are given, the first that the seeded sequences use. */
  private List<Integer> arguments(Setting given) {
    Setting setting =
        given.isSet()
            ? given
            : root.get("sequences").get("new").list().stream().findFirst().orElse(given);
    List<String> parameters = shape.creation().parameters();
    if (setting.integers().size() != parameters.size()) {
      throw setting.mistake(
          "expected a value for each of the constructor's parameters " + parameters);
    }
    return setting.integers();
  }

  private Example example(String name, Setting setting) {
    List<Example.Turn> turns =
        notation.turns(setting.only("new", "population", "calls").get("calls"));
    int threads = 1 + turns.stream().mapToInt(Example.Turn::thread).max().orElse(0);
    int population = setting.get("population").count(Math.max(2, threads), 1024);
    return new Example(name, arguments(setting.get("new")), Math.max(population, threads), turns);
  }

  private Sequences sequences(Setting setting) {
    Setting made = setting.only("new", "calls", "count", "length").get("new");
    List<Call> alphabet = notation.calls(setting.get("calls"));
    if (alphabet.isEmpty()) {
      throw setting.get("calls").mistake("expected the calls to draw from");
    }
    return new Sequences(
        made.isSet()
            ? made.list().stream().map(this::arguments).toList()
            : List.of(arguments(made)),
        alphabet,
        setting.get("count").count(12, 1000),
        setting.get("length").count(80, 1000));
  }

  private Scenario stressScenario(Setting setting) {
    Setting threads = setting.only("new", "setup", "threads", "after").get("threads");
    if (threads.list().size() != 2) {
      throw threads.mistake("a stress scenario has exactly two threads");
    }
    for (Setting script :
        Stream.concat(threads.list().stream(), Stream.of(setting.get("after"))).toList()) {
      if (notation.calls(script).size() > MAX_STRESS_CALLS) {
        throw script.mistake("jcstress records at most " + MAX_STRESS_CALLS + " calls here");
      }
    }
    return new Scenario(
        arguments(setting.get("new")),
        notation.calls(setting.get("setup")),
        threads.list().stream().map(notation::calls).toList(),
        notation.calls(setting.get("after")));
  }

  private Workload workload(Setting setting) {
    Setting rounds =
        setting
            .only("new", "setup", "rounds", "lockstep", "minThreads", "maxThreads", "minRatio")
            .get("rounds");
    if (root.get("model").choice(Model.class) == Model.PARALLEL
        && shape.creation().parameters().isEmpty()) {
      throw setting.mistake(
          "the speed-up is timed by the constructor's first argument, the number of threads");
    } else if (rounds.list().isEmpty()) {
      throw rounds.mistake("expected the calls that each thread repeats");
    }
    return new Workload(
        arguments(setting.get("new")),
        notation.calls(setting.get("setup")),
        rounds.list().stream().map(notation::calls).toList(),
        setting.get("lockstep").flag(),
        setting.get("minThreads").count(1, MAX_THREADS),
        setting
            .get("maxThreads")
            .count(root.get("threads").count(MAX_THREADS, MAX_THREADS), MAX_THREADS),
        setting.get("minRatio").amount(0.05));
  }
}
