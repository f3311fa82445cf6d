package lockmark.machine.run;

import lockmark.machine.state.Clocks;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.State;
import lockmark.machine.state.Strand;

/** Starts the program's own threads. */
final class Spawner {
  private Spawner() {}

  /** Gives the thread a strand that is about to run it, and returns that strand's number. */
  static int start(Turn turn, Heap heap, long thread) {
    State state = turn.state;
    Strand parent = turn.strand;
    int vacant = vacancy(state, parent);
    int number = vacant < 0 ? state.addStrand() : vacant;
    Strand child = state.editStrand(number);
    heap.publish(thread);
    child.spawned = true;
    child.thread = thread;
    child.seed = Fingerprinter.mix(parent.seed, number);
    child.clock = Clocks.succeeding(parent.clock, child.clock, number);
    child.fenced = Clocks.zero();
    child.pending = Clocks.zero();
    child.top =
        state.newFrame(
            turn.classes.named("java/lang/Thread").method("live(Ljava/lang/Thread;)V"), null);
    child.top.slots[0] = thread;
    parent.clock = Clocks.advanced(parent.clock, turn.thread);
    parent.unreleased = 0;

    return number;
  }

  /**
   * A strand whose thread has ended, with all its accesses ordered before the parent; or -1. A new
   * thread can have its number without hiding any race.
   */
  private static int vacancy(State state, Strand parent) {
    for (int number = 0; number < state.threads(); number++) {
      Strand strand = state.strand(number);
      if (strand.spawned
          && strand.top == null
          && strand.lastAccess <= Clocks.at(parent.clock, number)) {
        return number;
      }
    }
    return -1;
  }
}
