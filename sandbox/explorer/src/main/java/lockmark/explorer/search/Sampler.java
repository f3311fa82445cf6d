package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lockmark.explorer.drive.Conflicts;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.Reduction;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.Violation.Fault;
import lockmark.explorer.drive.World;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;
import org.jspecify.annotations.Nullable;

/**
 * Draws schedules of a scenario that is too large to search, by Burckhardt and others' PCT: the
 * thread of highest priority runs, and at a few random moments it drops to the lowest. So does one
 * that has run long, as it may be spinning.
 */
public final class Sampler {
  private static final int MOST_CHANGES = 4;
  private static final int SHORTEST_SLICE = 24;

  /** In a long execution, a thread's turn may last this share of it. */
  private static final int SLICES = 64;

  /** A timer that is not due gets its chance in one of so many tries. */
  private static final int EARLY_TIMER_ODDS = 8;

  private final Driver driver;
  private final Reduction reduction;
  private final Random random;
  private final World world;
  private final List<Integer> priorities = new ArrayList<>();
  private final MoveList moves = new MoveList();
  private boolean unfinished;

  private Sampler(Driver driver, Reduction reduction, World world, Random random) {
    this.driver = driver;
    this.reduction = reduction;
    this.world = world;
    this.random = random;
  }

  public static Result run(Lab lab, Check check, Search search) {
    var driver = new Driver(lab, check, search);
    World start = GraphSearch.start(driver);
    start.state.spuriousLeft = 0; // a spurious event is never the only way on
    var conflicts = new Conflicts(start.state);
    var random = new Random(search.seed());
    long workEnd = lab.work() + search.budget();
    long length = SHORTEST_SLICE;
    long executions = 0;
    Witness witness =
        start.violation == null ? null : new Witness(search, List.of(), List.of(), start.violation);
    while (witness == null && lab.work() < workEnd) {
      var sampler =
          new Sampler(
              driver, new Reduction(driver, conflicts, executions % 2 == 0), start.fork(), random);
      witness = sampler.sample((int) length);
      if (sampler.unfinished) {
        break;
      }
      lab.reachedAnEnd = true;
      length = (3 * length + sampler.moves.count()) / 4 + 1;
      executions++;
    }
    return new Result(witness, false, executions, 0);
  }

  private @Nullable Witness sample(int expectedLength) {
    int changes = 1 + random.nextInt(MOST_CHANGES);
    boolean hasty = random.nextBoolean();
    var stall = new Stall(driver, moves);
    int run = 0;
    while (world.violation == null && !driver.isOver(world)) {
      enrol();
      Stall.Verdict verdict = stall.judge(world);
      if (verdict == Stall.Verdict.HANGS
          || verdict == Stall.Verdict.RESTS
          || verdict == Stall.Verdict.ENDLESS) {
        unfinished = verdict == Stall.Verdict.ENDLESS;
        return stall.witness();
      } else if (verdict == Stall.Verdict.STALLED) {
        Collections.shuffle(priorities, random); // random turns are fair
      } else if (++run > Math.max(SHORTEST_SLICE, moves.count() / SLICES)
          || random.nextInt(expectedLength) < changes) {
        priorities.add(priorities.remove(0));
        run = 0;
      }
      Step step = verdict == Stall.Verdict.TIME_PASSES ? expire() : null;
      step = step != null ? step : moveSomeone(hasty);
      step = step != null || driver.mayAllWait(world) ? step : expire();
      if (step == null) {
        return driver.isStuckRightly(world)
            ? null
            : new Witness(driver.search, moves.toList(), List.of(), Violation.of(Fault.STUCK, -1));
      } else if (step.endsCall()) {
        stall.reset();
        run = 0;
      }
    }
    return world.violation == null
        ? null
        : new Witness(driver.search, moves.toList(), List.of(), world.violation);
  }

  /** Gives each thread that is new a priority. */
  private void enrol() {
    while (priorities.size() < world.threads()) {
      int thread = priorities.size();
      priorities.add(random.nextInt(thread + 1), thread);
    }
  }

  /**
   * Null if nobody can move. Only in a hasty execution does a timer run out while others have
   * things to do.
   */
  private @Nullable Step moveSomeone(boolean hasty) {
    int lucky = random.nextInt(world.threads());
    if (world.hasDelayedStores(lucky) && random.nextBoolean()) {
      return make(Move.BUFFERS + lucky);
    }
    for (int tried = 0; tried < priorities.size(); tried++) {
      int thread = priorities.get(0);
      int options = world.call(thread) != null ? 1 : driver.options(world, thread).size();
      boolean holdsTime =
          world.state.thread(thread).timer == ThreadState.Timer.BOUNDED
              && !(hasty && random.nextInt(EARLY_TIMER_ODDS) == 0);
      long slack = holdsTime ? world.state.slack : 0;
      world.state.slack -= slack;
      Step step =
          options == 0
              ? null
              : make(Move.of(thread, random.nextInt(options), random.nextInt(world.threads())));
      world.state.slack += slack;
      if (step != null) {
        return step;
      }
      priorities.add(priorities.remove(0));
    }
    for (int thread = 0; thread < world.threads(); thread++) {
      if (world.hasDelayedStores(thread)) {
        return make(Move.BUFFERS + thread);
      }
    }
    return null;
  }

  private @Nullable Step expire() {
    int sleeper = driver.nextSleeper(world);
    return sleeper < 0 ? null : make(Move.expiry(sleeper));
  }

  private @Nullable Step make(long move) {
    Reduction.Made made = reduction.apply(world, move);
    Step step = made.step();
    if (step.moved) {
      moves.add(Move.withChoice(made.move(), Math.min(Move.choice(move), step.choices - 1)), step);
    }
    return step.moved ? step : null;
  }
}
