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
import lockmark.protocol.plan.Sequences;
import lockmark.protocol.plan.StressScenario;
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
        example -> example.threads() > root.get("threads").integer(Integer.MAX_VALUE));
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
        Rubric.severities(root.get("severity")).get(Kind.DATA_RACE) == Severity.WARNING,
        root.get("assertions").flag(),
        ShapeReader.allowance(root).ruledOut());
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
    if (setting.get("calls").text().isBlank()) {
      throw setting.get("calls").mistake("expected the calls to make");
    }
    List<Example.Turn> turns = notation.turns(setting.get("calls"));
    int threads = 1 + turns.stream().mapToInt(Example.Turn::thread).max().orElse(0);
    int population = setting.get("population").integer(Math.max(2, threads));
    return new Example(name, arguments(setting.get("new")), Math.max(population, threads), turns);
  }

  private Sequences sequences(Setting setting) {
    Setting made = setting.get("new");
    List<Call> alphabet = notation.calls(setting.get("calls"));
    if (alphabet.isEmpty()) {
      throw setting.get("calls").mistake("expected the calls to draw from");
    }
    return new Sequences(
        made.isSet()
            ? made.list().stream().map(this::arguments).toList()
            : List.of(arguments(made)),
        alphabet,
        setting.get("count").integer(12),
        setting.get("length").integer(80));
  }

  private StressScenario stressScenario(Setting setting) {
    Setting threads = setting.get("threads");
    if (!threads.isSet()) {
      throw threads.mistake("this key is needed: a script for each of two threads");
    }
    for (Setting script :
        Stream.concat(threads.list().stream(), Stream.of(setting.get("after"))).toList()) {
      if (notation.calls(script).size() > MAX_STRESS_CALLS) {
        throw script.mistake("jcstress records at most " + MAX_STRESS_CALLS + " calls here");
      }
    }
    return new StressScenario(
        arguments(setting.get("new")),
        notation.calls(setting.get("setup")),
        threads.list().stream().map(notation::calls).toList(),
        notation.calls(setting.get("after")));
  }

  private Workload workload(Setting setting) {
    Setting rounds = setting.get("rounds");
    if (root.get("model").choice(Model.class) == Model.PARALLEL
        && shape.creation().parameters().isEmpty()) {
      throw setting.mistake(
          "the speed-up is timed by the constructor's first argument, the number of threads");
    } else if (rounds.list().isEmpty()) {
      throw rounds.mistake("expected the calls that each thread repeats");
    }
    int least = setting.get("minThreads").integer(1);
    if (least > setting.get("maxThreads").integer(MAX_THREADS)) {
      throw setting.get("minThreads").mistake("this is more than maxThreads");
    }
    return new Workload(
        arguments(setting.get("new")),
        notation.calls(setting.get("setup")),
        rounds.list().stream().map(notation::calls).toList(),
        setting.get("lockstep").flag(),
        least,
        setting
            .get("maxThreads")
            .integer(Math.min(MAX_THREADS, root.get("threads").integer(MAX_THREADS))),
        setting.get("minRatio").amount(0.05));
  }
}
