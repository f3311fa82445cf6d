package lockmark.harness.stress;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lockmark.api.Subject;
import lockmark.harness.context.Context;
import lockmark.harness.stress.CallList.Thrown;
import lockmark.harness.stress.ResultReader.Verdict;
import lockmark.harness.watch.Blame;
import lockmark.harness.watch.Halt;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.Program;
import lockmark.protocol.plan.StressScenario;
import lockmark.protocol.result.Details.Observed;
import lockmark.protocol.result.Details.StressRun;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import org.jspecify.annotations.Nullable;

/** Runs one scenario, and turns what was seen into counts and at most one finding. */
final class Experiment {
  private final Context context;
  private final Program program;
  private final StressScenario scenario;
  private final boolean reuse;
  private final StressTrial trial;

  /** The outcomes, and the fault among them. */
  record Report(StressRun run, @Nullable Finding finding) {}

  Experiment(Context context, StressScenario scenario, Supplier<Subject> subjects, boolean reuse) {
    this.context = context;
    this.program = context.job().submission();
    this.scenario = scenario;
    this.reuse = reuse;
    this.trial = new StressTrial(context, scenario, subjects, reuse);
  }

  Report run(int millis) throws Halt {
    ResultReader judge = judge();
    Map<SampleResult, Long> counts;
    try {
      counts = trial.run(test(), millis);
    } catch (Halt halt) {
      Finding cause = causeOfHalt(judge);
      throw cause == null ? halt : new Halt(cause);
    }
    Map<Verdict, Long> verdicts = new HashMap<>();
    counts.forEach((result, count) -> verdicts.merge(judge.judge(result), count, Long::sum));
    List<Observed> outcomes = new ArrayList<>();
    Finding finding = thrown();
    for (var entry :
        verdicts.entrySet().stream()
            .sorted(Map.Entry.<Verdict, Long>comparingByValue().reversed())
            .toList()) {
      Finding fault = entry.getKey().finding();
      outcomes.add(new Observed(entry.getKey().outcome(), entry.getValue(), fault == null));
      if (finding == null && fault != null) {
        long samples = counts.values().stream().mapToLong(Long::longValue).sum();
        finding =
            fault.withExplanation(
                String.format(
                    Locale.ROOT,
                    "%s jcstress saw this in %,d of %,d samples.",
                    fault.explanation(),
                    entry.getValue(),
                    samples));
      }
    }
    return new Report(
        new StressRun(Scenarios.describe(program, scenario, reuse), outcomes), finding);
  }

  /** A lock that let two threads in, or a call that threw, often leaves a hang behind. */
  private @Nullable Finding causeOfHalt(ResultReader judge) throws Halt {
    long first = trial.lane(0).noted();
    long second = trial.lane(1).noted();
    Finding earlier =
        (first | second) == 0 ? null : judge.judge(new SampleResult(first, second, 0)).finding();
    return earlier != null ? earlier : thrown();
  }

  private @Nullable Finding thrown() throws Halt {
    Throwable fromConstructor = trial.constructorThrew();
    if (fromConstructor != null) {
      return blame("the constructor", fromConstructor);
    }
    Optional<Thrown> thrown =
        Stream.concat(
                trial.faults().stream(),
                trial.recordedThrows().stream().filter(t -> !isSpecified(t)))
            .findFirst();
    return thrown.isEmpty()
        ? null
        : blame(program.spell(thrown.get().call()), thrown.get().throwable());
  }

  private boolean isSpecified(Thrown thrown) {
    return context.specification() != null && orders().canGive(Outcome.threw(thrown.throwable()));
  }

  private Finding blame(String what, Throwable thrown) throws Halt {
    long calls = trial.lane(0).callsEnded() + trial.lane(1).callsEnded();
    if (thrown instanceof OutOfMemoryError && !(reuse && Blame.explainsFullHeap(calls))) {
      // Keeping hundreds of objects alive at once, or making millions of calls, is our doing.
      throw new Halt(StageResult.inconclusive("memory ran out during the run"));
    }
    return Blame.thrown(Stage.STRESS, "in a real run with two threads, " + what, thrown);
  }

  private Class<?> test() {
    return switch (context.plan().model()) {
      case EXCLUSION -> ExclusionStress.class;
      case OBJECT -> ObjectStress.class;
      case BARRIER -> BarrierStress.class;
      default -> throw unjudged();
    };
  }

  private ResultReader judge() {
    return switch (context.plan().model()) {
      case EXCLUSION -> new ExclusionReader(orders(), scenario, program);
      case OBJECT -> new ObjectJudge(orders(), scenario, program, this::unpack);
      case BARRIER -> new BarrierReader();
      default -> throw unjudged();
    };
  }

  private static IllegalStateException unjudged() {
    return new IllegalStateException("jcstress has no test for this model");
  }

  private List<List<Outcome>> unpack(SampleResult result) {
    return List.of(
        trial.lane(0).unpack(result.first()),
        trial.lane(1).unpack(result.second()),
        trial.closing().unpack(result.closing()));
  }

  private Orders orders() {
    Specification specification =
        requireNonNull(context.specification(), "this model needs a specification");
    return new Orders(
        specification, context.arguments(scenario.arguments()), scenario, context.empty());
  }
}
