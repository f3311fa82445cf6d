package lockmark.machine.run;

import lockmark.machine.code.Classes;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Permanent;
import lockmark.machine.state.State;
import lockmark.machine.state.Strand;
import org.jspecify.annotations.Nullable;

/**
 * The step that is under way, shared by the parts of the interpreter.
 *
 * <p>A thread gets one credit for each step. An action that other threads can see costs the credit;
 * without it, the thread stops before the action, and the instruction runs again next time.
 */
final class Turn {
  final Permanent permanent = new Permanent();
  final Tally tally = new Tally();
  final Classes classes;
  final boolean inspectsLocks;
  final boolean inspectsQueues;
  Settings settings = new Settings(true, false, false, false);
  @Nullable Observer observer;

  State state = new State(permanent);
  Strand strand = new Strand();
  Step step = new Step();
  int thread;

  /** The number of the harness's call, for {@link Obj#birth}. */
  int birth;

  /** Set while nothing else can run: in set-up, and in class initializers. */
  boolean alone;

  /** Set while making what outlives all states. */
  boolean building;

  /** Set by an instruction that could not go ahead. */
  boolean stopped;

  /** Set once a call of an atomic class has paid, which covers the rest of that call. */
  boolean prepaid;

  /** Set while no wait may time out. */
  boolean holdsTime;

  boolean fineClock;

  private boolean credit;
  private boolean chosen;
  private int choice;

  Turn(Classes classes) {
    this.classes = classes;
    inspectsLocks = classes.survey().inspectsLocks();
    inspectsQueues = classes.survey().inspectsQueues();
  }

  void begin(State state, int thread, int choice, boolean alone) {
    this.state = state;
    this.thread = thread;
    this.choice = choice;
    this.alone = alone;
    strand = state.editStrand(thread);
    step = new Step();
    credit = true;
    chosen = false;
    stopped = false;
    prepaid = false;
  }

  void count(Frame frame, int instructions) {
    tally.instructions += instructions;
    tally.harnessInstructions += frame.forStudent || strand.spawned ? 0 : instructions;
  }

  /** Pays for a visible action, or else stops the thread before it. */
  boolean pay(Frame frame) {
    if (alone || prepaid) {
      return true;
    } else if (!credit) {
      stopped = true;
      return false;
    }
    credit = false;
    prepaid = frame.oneStep;
    step.site = frame.site();
    tally.sharedAccesses++;
    return true;
  }

  /** Ends the step before its next visible action, even if it has had none yet. */
  void spendCredit() {
    credit = false;
  }

  /** Says which location the action that was paid for is on. */
  void touch(long ref, int slot, boolean wrote) {
    if (!alone) {
      strand.idleReadings = wrote ? 0 : strand.idleReadings;
      if (wrote || !step.wrote) {
        step.ref = ref;
        step.slot = slot;
        step.wrote = wrote;
      }
      if (observer != null) {
        observer.touched(thread, ref, slot, wrote, true);
      }
    }
  }

  /** Picks one of several ways to go on. A step has one choice; a second stops the thread. */
  int choose(int ways) {
    if (alone || ways < 2) {
      return 0;
    } else if (chosen) {
      stopped = true;
      return 0;
    }
    chosen = true;
    step.choices = ways;
    return Math.min(choice, ways - 1);
  }

  /** Whether a wake-up or a failure that has no cause happens now. */
  boolean spuriously() {
    if (state.spuriousLeft == 0 || choose(2) == 0) {
      return false;
    }
    state.spuriousLeft--;
    step.spurious = true;
    return true;
  }

  void block(long on, int holder) {
    step.ending = Step.Ending.BLOCKED;
    step.value = on;
    step.holder = holder;
    credit = false;
    alone = false;
  }

  void note(String event) {
    if (observer != null && !alone) {
      observer.noted(thread, event);
    }
  }
}
