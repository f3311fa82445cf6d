package lockmark.machine.run;

import lockmark.machine.code.Insn;
import lockmark.machine.state.Access;
import lockmark.machine.state.Clocks;
import lockmark.machine.state.Obj;
import org.jspecify.annotations.Nullable;

/**
 * Finds data races with vector clocks, after Flanagan and Freund's FastTrack.
 *
 * <p>A location keeps the accesses that no later one has yet made redundant. An access is ordered
 * before the running thread if its epoch is within that thread's clock. Two accesses race if one
 * writes, one is plain, and the earlier is not so ordered.
 */
final class Races {
  private final Turn turn;

  Races(Turn turn) {
    this.turn = turn;
  }

  Access access(boolean writes, boolean atomic, @Nullable Insn site) {
    turn.strand.lastAccess = Clocks.at(turn.strand.clock, turn.thread);
    return new Access(turn.thread, turn.strand.lastAccess, writes, atomic, site, null);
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
      turn.state
          .edit(ref)
          .setAccesses(slot, access.before(stillNeeded(object.accesses(slot), access)));
    }
    if (!atomic) {
      turn.strand.unreleased |= 1L << (site == null ? 0 : site.index * 7 + site.line);
    }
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
    return earlier.thread() == turn.thread
        || earlier.epoch() <= Clocks.at(turn.strand.clock, earlier.thread());
  }

  private void report(long ref, Obj object, int slot, Access first, Access second) {
    if (turn.step.race == null && (object.origin.racy & object.origin.bit(slot)) == 0) {
      turn.step.race = new Step.Race(ref, slot, first, second);
    }
  }
}
