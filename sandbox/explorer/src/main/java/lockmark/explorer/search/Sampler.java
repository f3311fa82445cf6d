package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.Violation.Fault;
import lockmark.explorer.drive.World;
import lockmark.machine.run.Step;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;
import org.jspecify.annotations.Nullable;

/**
 * Draws schedules of a scenario that is too large to search, by Burckhardt and others' PCT: the
 * thread of highest priority runs, and at a few random moments it drops to the lowest. So does one
 * that has run long within a call, as it may be spinning.
 */
public final class Sampler {
  private static final int MOST_CHANGES = 4;
  private static final int LONGEST_RUN = 24;

  /** After this many steps in which no call ends, threads take random turns, which is fair. */
  private static final int STALLED = 600;

  private static final int SHOWN_OF_A_HANG = 12;

  private final Driver driver;
  private final Random random;
  private final World world;
  private final List<Integer> priorities = new ArrayList<>();
  private final List<Long> moves = new ArrayList<>();

  private Sampler(Driver driver, World world, Random random) {
    this.driver = driver;
    this.world = world;
    this.random = random;
  }

  /** Gives each thread that is new a priority. */
  private void enrol() {
    while (priorities.size() < world.threads()) {
      int thread = priorities.size();
      priorities.add(random.nextInt(thread + 1), thread);
    }
  }

  public static Result run(Lab lab, Check check, Search search) {
    var driver = new Driver(lab, check, search);
    World start = GraphSearch.start(driver);
    var random = new Random(search.seed());
    long workEnd = lab.work() + search.budget();
    int length = LONGEST_RUN;
    long executions = 0;
    Witness witness =
        start.violation == null ? null : new Witness(search, List.of(), List.of(), start.violation);
    while (witness == null && lab.work() < workEnd) {
      var sampler = new Sampler(driver, start.fork(), random);
      witness = sampler.sample(length);
      length = (3 * length + sampler.moves.size()) / 4 + 1;
      executions++;
    }
    return new Result(witness, false, executions, 0);
  }

  private @Nullable Witness sample(int expectedLength) {
    enrol();
    int changes = 1 + random.nextInt(MOST_CHANGES);
    int lastEnd = 0;
    int run = 0;
    long workEnd = Long.MAX_VALUE;
    while (world.violation == null) {
      if (moves.size() - lastEnd == STALLED) {
        workEnd = driver.lab.work() + driver.lab.patience(world.threads());
      }
      if (moves.size() - lastEnd > STALLED) {
        if (driver.mayAllWait(world)
            && IntStream.range(0, world.threads())
                .allMatch(t -> world.call(t) != null || driver.isFinished(world, t))) {
          return null;
        } else if (driver.lab.work() > workEnd || world.state.isLarge()) {
          int shown = lastEnd + STALLED / 4;
          return new Witness(
              driver.search,
              List.copyOf(moves.subList(0, shown)),
              List.copyOf(moves.subList(shown, shown + SHOWN_OF_A_HANG)),
              Violation.of(Fault.SPINS, -1));
        }
        Collections.shuffle(priorities, random);
      } else if (++run > LONGEST_RUN || random.nextInt(expectedLength) < changes) {
        priorities.add(priorities.remove(0));
        run = 0;
      }
      Step step = moveSomeone();
      enrol();
      if (step == null) {
        return driver.mayAllWait(world)
            ? null
            : new Witness(driver.search, moves, List.of(), Violation.of(Fault.STUCK, -1));
      } else if (step.endsCall()) {
        lastEnd = moves.size();
        run = 0;
      }
    }
    return new Witness(driver.search, moves, List.of(), world.violation);
  }

  /** Null if nobody can move. A spurious event is never the only way on, so none is drawn here. */
  private @Nullable Step moveSomeone() {
    world.state.spuriousLeft = 0;
    int lucky = random.nextInt(world.threads());
    if (world.hasDelayedStores(lucky) && random.nextBoolean()) {
      return make(Move.BUFFERS + lucky);
    }
    for (int tried = 0; tried < priorities.size(); tried++) {
      int thread = priorities.get(0);
      int options = world.call(thread) != null ? 1 : driver.options(world, thread).size();
      Step step =
          options == 0
              ? null
              : make(Move.of(thread, random.nextInt(options), random.nextInt(world.threads())));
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

  private @Nullable Step make(long move) {
    Step step = driver.apply(world, move);
    if (step.moved) {
      moves.add(
          Move.of(
              Move.actor(move), Move.option(move), Math.min(Move.choice(move), step.choices - 1)));
    }
    return step.moved ? step : null;
  }
}
