package lockmark.explorer.execution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import lockmark.explorer.judge.BarrierJudge;
import lockmark.explorer.judge.ExclusionJudge;
import lockmark.explorer.judge.Judge;
import lockmark.explorer.judge.LinearizabilityJudge;
import lockmark.explorer.judge.ProgramJudge;
import lockmark.explorer.judge.QuiescenceJudge;
import lockmark.machine.run.Machine;
import lockmark.machine.state.Fingerprinter;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Scenario;
import org.jspecify.annotations.Nullable;

/** One submission on its machine, with what all its searches share. */
public final class Target {
  /** What a step costs in work, in instructions and in slots fingerprinted. */
  private static final int INSTRUCTIONS_PER_STEP = 100;

  private static final int SLOTS_PER_STEP = 300;

  /** Work that leads to no further schedule counts for this share of its amount. */
  private static final int DISCOUNT = 16;

  public final Plan plan;
  public final Program program;
  public final Machine machine;
  public final SpinLoops spins = new SpinLoops();

  /** Whether a race that the assignment allows has been reported already. */
  public boolean toleratedRace;

  /** Whether a fault is shrunk and explained. Not for someone who only asks if there is one. */
  public boolean explains = true;

  /** Whether searches merge steps. Only a test of the reduction turns that off. */
  public boolean reduces = true;

  /** Whether a reading of the clock takes nanoseconds, and not ten microseconds. */
  public boolean fineClock;

  /**
   * Whether a test's threads may be left waiting once it has ended, as that has been reported
   * already.
   */
  public boolean toleratedLeftovers;

  /** What the calls of whole programs have returned. */
  public final Set<Long> results = new HashSet<>();

  /** Whether any execution has been followed until nothing was left to do. */
  public boolean reachedAnEnd;

  /** If set, a search hands it each execution that ends, rightly or not, and goes on. */
  public @Nullable Consumer<Execution> collector;

  final Fingerprinter fingerprinter = new Fingerprinter();
  long steps;

  /** How many of those steps were merged into another's move, as no other thread could tell. */
  long hiddenSteps;

  /** How many cores its searches may use. */
  public int cores = 1;

  public final SearchPool pool = new SearchPool(this);

  /** Set while the searches of its siblings are no longer wanted. */
  AtomicBoolean cancelled = new AtomicBoolean();

  /** Held by the one sibling that may use much memory at the moment. */
  private Semaphore memory = new Semaphore(1);

  private boolean isSibling;
  private boolean hasMemory;
  private @Nullable Object startKey;
  private @Nullable Execution start;

  private final @Nullable Specification specification;
  private final Outcome empty;
  private final @Nullable Integer fixedSize;
  private final Map<List<Integer>, Judge> judges = new HashMap<>();

  /**
   * @param empty the submission's way of saying "empty"
   * @param fixedSize the size that it has in place of the constructor's first argument, if any
   */
  public Target(
      Plan plan,
      Program program,
      Machine machine,
      @Nullable Specification specification,
      Outcome empty,
      @Nullable Integer fixedSize) {
    this.plan = plan;
    this.program = program;
    this.specification = specification;
    this.empty = empty;
    this.fixedSize = fixedSize;
    this.machine = machine;
  }

  /** The work done so far, in steps. Limits count this and never time. */
  public long work() {
    return steps
        + machine.tally().ownInstructions / INSTRUCTIONS_PER_STEP
        + fingerprinter.cost() / SLOTS_PER_STEP;
  }

  /** The same, with a discount on long stretches of code, so that a budget goes to schedules. */
  public long effort() {
    long branching = steps - hiddenSteps;
    return branching + (work() - branching) / DISCOUNT;
  }

  /** Its search is about to hold much memory, and waits until no sibling's does. */
  public void claimMemory() {
    if (!hasMemory && isSibling) {
      memory.acquireUninterruptibly();
      hasMemory = true;
    }
  }

  /** Its search is over, and all that it held can go. */
  void releaseMemory() {
    start = null;
    judges.clear();
    if (hasMemory) {
      hasMemory = false;
      memory.release();
    }
  }

  void countStep() {
    if (++steps % 256 == 0 && cancelled.get()) {
      throw new SearchPool.Cancelled();
    }
  }

  /** Does the work, and begins it again whenever the machine finds its states outdated. */
  public <R> R restarting(Function<Target, R> work) {
    boolean warnedOfRace = toleratedRace;
    boolean warnedOfLeftovers = toleratedLeftovers;
    return Machine.restarting(
        () -> {
          start = null;
          toleratedRace = warnedOfRace;
          toleratedLeftovers = warnedOfLeftovers;
          return work.apply(this);
        });
  }

  /** Keeps the latest scenario's start, so that a long set-up runs only once. */
  Execution startOf(Object key, Supplier<Execution> setUp) {
    if (start == null || !key.equals(startKey)) {
      start = setUp.get();
      startKey = key;
    }
    return start;
  }

  /**
   * Whether its searches can be dealt to other machines, which would not know what has been warned
   * of.
   */
  boolean maySplit() {
    return !plan.model().isWholeProgram()
        && !plan.toleratesRaces()
        && !toleratedRace
        && collector == null;
  }

  /** The same submission on a machine that has learnt nothing, for another thread. */
  Target sibling() {
    var other =
        new Target(
            plan,
            program,
            machine.sibling(),
            specification == null ? null : specification.fresh(),
            empty,
            fixedSize);
    other.cancelled = cancelled;
    other.memory = memory;
    other.isSibling = true;
    other.machine.whenLarge(other::claimMemory);
    other.reduces = reduces;
    other.explains = explains;
    return other;
  }

  void learnCoverage(Target sibling) {
    machine.classes().coverage.add(sibling.machine.classes().coverage);
    machine.tally().weakAccesses |= sibling.machine.tally().weakAccesses;
  }

  boolean treatsThreadsAlike() {
    return machine.treatsThreadsAlike()
        && (specification == null
            || plan.operations().stream().noneMatch(specification::looksAtThread));
  }

  public @Nullable Specification specification() {
    return specification;
  }

  /** Steps enough for any loop that counts up to a number in the code to come to its end. */
  public long loopBound(int stepsPerRound) {
    return Math.min(
        plan.model().isWholeProgram() ? 100_000_000 : 3_000_000,
        stepsPerRound * (2 * machine.classes().survey().largestConstant() + 20_000));
  }

  public @Nullable Integer fixedSize() {
    return fixedSize;
  }

  public Outcome empty() {
    return empty;
  }

  /** The constructor arguments that describe the submission as it really is. */
  public List<Integer> arguments(Scenario scenario) {
    List<Integer> arguments = new ArrayList<>(scenario.arguments());
    if (fixedSize != null && !arguments.isEmpty()) {
      arguments.set(0, fixedSize);
    }
    return arguments;
  }

  Judge judge(Scenario scenario) {
    return switch (plan.model()) {
      case BARRIER ->
          judges.computeIfAbsent(
              List.of(scenario.threads().size()), key -> new BarrierJudge(key.get(0)));
      case EXCLUSION ->
          judges.computeIfAbsent(
              arguments(scenario),
              key -> new ExclusionJudge(plan, requireNonNull(specification), key));
      case PROGRAM, PARALLEL, MAIN, TEST -> new ProgramJudge();
      case QUIESCENT ->
          judges.computeIfAbsent(
              arguments(scenario),
              key -> new QuiescenceJudge(requireNonNull(specification), key, empty));
      case OBJECT ->
          judges.computeIfAbsent(
              arguments(scenario),
              key -> new LinearizabilityJudge(requireNonNull(specification), key, empty));
    };
  }
}
