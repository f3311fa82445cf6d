package lockmark.explorer.search;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Solo;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.Violation.Fault;
import lockmark.explorer.drive.World;
import lockmark.machine.code.Origin;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check.Property;
import org.jspecify.annotations.Nullable;

/** The rules that a single state can break. Each witness starts at that state. */
final class StateRules {
  private static final int WAITER_STEPS = 120;

  private final Driver driver;
  private final Property property;

  StateRules(Driver driver) {
    this.driver = driver;
    property = driver.check.property();
  }

  @Nullable Witness check(World world) {
    return switch (property) {
      case LOCAL_SPINNING -> sharedSpin(world);
      case READ_ONLY_SPINNING -> writingSpin(world);
      default -> null;
    };
  }

  /** Where progress is promised, being blocked is the fault: the holder may never move again. */
  @Nullable Witness blocked(World world, int thread) {
    boolean promised = property == Property.LOCK_FREE || property == Property.WAIT_FREE;
    return promised
            && driver.isInFocus(world, thread)
            && !world.isFetchingId(thread)
            && !driver.mayAllWait(world)
        ? new Witness(driver.search, List.of(), List.of(), Violation.of(Fault.HELD_UP, thread))
        : null;
  }

  private @Nullable Witness sharedSpin(World world) {
    List<Integer> entering =
        IntStream.range(0, world.threads())
            .filter(t -> driver.isInFocus(world, t))
            .boxed()
            .toList();
    Map<Location, Integer> watchers = new HashMap<>();
    Map<Integer, List<Long>> rounds = new HashMap<>();
    for (int thread : entering.size() < 2 ? List.<Integer>of() : entering) {
      List<Step> spin =
          Objects.requireNonNullElse(Solo.spin(driver.lab, world.state, thread), List.of());
      rounds.put(thread, Collections.nCopies(spin.size(), (long) thread));
      for (Step step : spin) {
        Integer other =
            canChange(world, step) ? watchers.putIfAbsent(Location.of(step), thread) : null;
        if (other != null && other != thread) {
          List<Long> cycle =
              Stream.of(other, thread)
                  .flatMap(t -> requireNonNull(rounds.get(t)).stream())
                  .toList();
          return new Witness(
              driver.search, List.of(), cycle, new Violation(Fault.SHARED_SPIN, thread, other));
        }
      }
    }
    return null;
  }

  /** Everyone may read what is never written, and count their spins where they like. */
  private static boolean canChange(World world, Step step) {
    if (step.ref == 0 || step.slot < 0 || world.state.find(step.ref) == null) {
      return false;
    }
    Origin origin = world.state.get(step.ref).origin;
    return (origin.written & ~origin.counters & origin.bit(step.slot)) != 0;
  }

  private @Nullable Witness writingSpin(World world) {
    for (int holder = 0; holder < world.threads(); holder++) {
      List<Call> next = world.call(holder) == null ? driver.options(world, holder) : List.of();
      for (int waiter = 0; waiter < world.threads(); waiter++) {
        if (next.size() == 1
            && driver.lab.plan.releases(next.get(0))
            && driver.isInFocus(world, waiter)) {
          int steps = stepsToSecondWrite(world.fork(), waiter, lockWords(world.fork(), holder));
          if (steps > 0) {
            return new Witness(
                driver.search,
                Collections.nCopies(steps, (long) waiter),
                List.of(),
                new Violation(Fault.WRITING_SPIN, waiter, holder));
          }
        }
      }
    }
    return null;
  }

  /** The locations that the holder writes to let go. */
  private Set<Location> lockWords(World world, int holder) {
    Set<Location> words = new HashSet<>();
    int steps = 0;
    do {
      Step step = driver.apply(world, holder);
      if (step.wrote) {
        words.add(Location.of(step));
      }
      world
          .state
          .thread(holder)
          .buffer
          .forEach(store -> words.add(new Location(store.ref(), store.slot())));
    } while (world.call(holder) != null && world.violation == null && ++steps < WAITER_STEPS);
    return words;
  }

  private int stepsToSecondWrite(World world, int waiter, Set<Location> words) {
    Set<Location> written = new HashSet<>();
    for (int steps = 1;
        steps <= WAITER_STEPS && world.call(waiter) != null && world.violation == null;
        steps++) {
      Step step = driver.apply(world, waiter);
      if (step.readModifyWrite
          && words.contains(Location.of(step))
          && !written.add(Location.of(step))) {
        return steps;
      }
    }
    return 0;
  }
}
