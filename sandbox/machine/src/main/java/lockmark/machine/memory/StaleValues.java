package lockmark.machine.memory;

import java.util.List;
import java.util.stream.Stream;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Origin;
import lockmark.machine.code.Outdated;
import lockmark.machine.state.Obj;
import lockmark.machine.state.State;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.CurrentStep;
import org.jspecify.annotations.Nullable;

/**
 * The older values that a thread's opaque and acquiring reads may still see, as if its cache had
 * not yet heard of a store. This is the invalidation buffer of Zhang and others' WMM.
 *
 * <p>A value becomes stale when another thread overwrites it, and is forgotten as soon as this
 * thread synchronizes in any way, sees a newer one, or ends its call. So a stale read is only ever
 * a weak read that was made early, which Java allows.
 */
final class StaleValues {
  private static final int MOST_FOR_A_THREAD = 2;

  private final CurrentStep current;

  StaleValues(CurrentStep current) {
    this.current = current;
  }

  /** The older value that a weak read of the slot could see, if there is one. */
  ThreadState.@Nullable Store at(long ref, Obj object, int slot) {
    Origin origin = object.origin;
    if (current.state.spuriousLeft == 0) {
      return null;
    } else if ((origin.weaklyRead & origin.bit(slot)) == 0) {
      origin.weaklyRead |= origin.bit(slot);
      throw new Outdated();
    }
    return current.thread.stale.stream()
        .filter(old -> old.isAt(ref, slot))
        .findFirst()
        .orElse(null);
  }

  /** The slot is about to be overwritten. */
  void overwriting(long ref, Obj object, int slot, Insn site) {
    State state = current.state;
    if ((object.origin.weaklyRead & object.origin.bit(slot)) == 0 || state.spuriousLeft == 0) {
      return;
    }
    forget(ref, slot);
    var old =
        new ThreadState.Store(
            ref, slot, object.slots[slot], object.clock(slot), site, ThreadState.Store.Kind.OPAQUE);
    for (int other = 0; other < state.threads(); other++) {
      List<ThreadState.Store> known = state.thread(other).stale;
      if (other != current.number
          && state.thread(other).top != null
          && known.size() < MOST_FOR_A_THREAD
          && known.stream().noneMatch(one -> one.isAt(ref, slot))) {
        state.editThread(other).stale = Stream.concat(known.stream(), Stream.of(old)).toList();
      }
    }
  }

  void forget(long ref, int slot) {
    if (!current.thread.stale.isEmpty()) {
      current.thread.stale =
          current.thread.stale.stream().filter(old -> !old.isAt(ref, slot)).toList();
    }
  }

  void forgetAll() {
    current.thread.stale = List.of();
  }
}
