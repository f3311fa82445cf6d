package lockmark.machine.memory;

import lockmark.machine.code.Insn;
import lockmark.machine.state.Access;
import lockmark.machine.state.Clocks;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.Obj;
import lockmark.machine.step.CurrentStep;
import lockmark.machine.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * Finds data races with vector clocks, after Flanagan and Freund's FastTrack.
 *
 * <p>A location keeps the accesses that no later one has yet made redundant. An access is ordered
 * before the running thread if its epoch is within that thread's clock. Two accesses race if one
 * writes, one is plain, and the earlier is not so ordered.
 *
 * <p>Plain accesses are no scheduling points, and need not be. Up to a program's first race, every
 * execution is equivalent to one that switches threads only where they synchronize, and the clocks
 * show that race wherever the two accesses fall between those points. So a search that finds no
 * race has also seen every result that the Java Memory Model allows.
 */
final class Races {
  private final CurrentStep current;

  Races(CurrentStep current) {
    this.current = current;
  }

  /** The write that stands for all of those to an object that is not shared yet. */
  Access initialization(@Nullable Access last, Insn site) {
    boolean same =
        last != null
            && last.site() == site
            && last.thread() == current.number
            && last.epoch() == current.thread.lastAccess
            && last.epoch() == Clocks.at(current.thread.clock, current.number);
    return last != null && same ? last : access(true, false, site);
  }

  private Access access(boolean writes, boolean atomic, @Nullable Insn site) {
    current.thread.lastAccess = Clocks.at(current.thread.clock, current.number);
    return new Access(current.number, current.thread.lastAccess, writes, atomic, site, null);
  }

  /** Checks a read of a location that only its initializer writes, and so need not be kept. */
  void checkConstant(long ref, Obj object, int slot, Insn site) {
    Access write = object.accesses(slot) != null ? object.accesses(slot) : object.initialized;
    if (write != null && !isOrdered(write)) {
      report(ref, object, slot, write, access(false, false, site));
    }
  }

  void check(long ref, Obj object, int slot, boolean writes, boolean atomic, @Nullable Insn site) {
    Access access = access(writes, atomic, site);
    Access initialized = object.initialized;
    if (!atomic && initialized != null && !isOrdered(initialized)) {
      report(ref, object, slot, initialized, access);
    }
    boolean known = false;
    for (Access earlier = object.accesses(slot); earlier != null; earlier = earlier.next()) {
      if (!isOrdered(earlier) && (writes || earlier.writes()) && !(atomic && earlier.atomic())) {
        report(ref, object, slot, earlier, access);
      }
      known |=
          earlier.thread() == access.thread()
              && earlier.epoch() == access.epoch()
              && covers(earlier, access);
    }
    if (!known) {
      current
          .state
          .edit(ref)
          .setAccesses(slot, access.before(stillNeeded(object.accesses(slot), access)));
    }
    if (!atomic) {
      current.thread.unreleased |= bitOf(site);
    }
  }

  /**
   * The instruction's bit in a thread's Bloom filter of unreleased accesses. Two instructions that
   * share a bit can make two states look alike, which at worst hides a schedule.
   */
  private static long bitOf(@Nullable Insn site) {
    return 1L << (site == null ? 0 : Fingerprinter.mix(site.index, (long) site.line << 16));
  }

  private @Nullable Access stillNeeded(@Nullable Access list, Access later) {
    if (list == null) {
      return null;
    }
    Access rest = stillNeeded(list.next(), later);
    return isOrdered(list) && covers(later, list) ? rest : list.before(rest);
  }

  /** Whether whatever conflicts with the second access conflicts with the first. */
  private static boolean covers(Access first, Access second) {
    return (first.writes() || !second.writes()) && (!first.atomic() || second.atomic());
  }

  private boolean isOrdered(Access earlier) {
    return earlier.thread() == current.number
        || earlier.epoch() <= Clocks.at(current.thread.clock, earlier.thread());
  }

  private void report(long ref, Obj object, int slot, Access first, Access second) {
    if (current.step.race == null && (object.origin.racy & object.origin.bit(slot)) == 0) {
      current.step.race = new Step.Race(ref, slot, first, second);
    }
  }
}
