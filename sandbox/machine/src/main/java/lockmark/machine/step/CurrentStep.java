package lockmark.machine.step;

import java.util.function.Consumer;
import lockmark.machine.code.Classes;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Zone;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Permanent;
import lockmark.machine.state.State;
import lockmark.machine.state.ThreadState;
import org.jspecify.annotations.Nullable;

/**
 * The step that is under way, shared by the parts of the interpreter.
 *
 * <p>A thread gets one credit for each step. An action that other threads can see costs the credit;
 * without it, the thread stops before the action, and the instruction runs again next time. So an
 * instruction or a primitive must pay before it changes anything.
 */
public final class CurrentStep {
  public final Permanent permanent = new Permanent();
  public final Tally tally = new Tally();
  public final Classes classes;
  public Settings settings = Settings.PLAIN;
  public @Nullable Observer observer;
  public @Nullable ActionLog log;
  public Runnable whenLarge = () -> {};

  /** Where what the program prints goes, if anywhere. */
  public @Nullable Consumer<String> output;

  /** Whether {@code assert} is on in the program's classes. */
  public boolean asserts;

  /**
   * Whether the program has asked who waits for what. From then on every lock keeps a queue, and a
   * thread's arrival at a wait is a step of its own.
   */
  public boolean showsWaits;

  public State state = new State(permanent);
  public ThreadState thread = new ThreadState();
  public Step step = new Step();

  /** The thread's number. */
  public int number;

  /** The number of the harness's call, for {@link Obj#birth}. */
  public int birth;

  /**
   * Set while nothing else can run: in set-up, in a ledger, and in the JDK's class initializers.
   */
  public boolean alone;

  /** Set while making what outlives all states. */
  public boolean building;

  /** Set when that has changed an object of which some state has its own version. */
  public boolean outdated;

  /** Set by an instruction that could not go ahead. */
  public boolean stopped;

  /**
   * Set once a call of an atomic class has paid, which covers all that it does to that location.
   */
  public boolean prepaid;

  /** Whether the thread's timer runs out in this step, however far off it is. */
  public boolean expires;

  private boolean credit;
  private boolean ranProgram;
  private int choice;
  private long paidRef;
  private int paidSlot;

  public CurrentStep(Classes classes) {
    this.classes = classes;
  }

  public void begin(State state, int number, int choice, boolean alone) {
    this.state = state;
    this.number = number;
    this.choice = choice;
    this.alone = alone;
    thread = state.editThread(number);
    step = new Step();
    credit = true;
    stopped = false;
    prepaid = false;
    expires = false;
    ranProgram = false;
  }

  /** Whether other threads could come between the actions of this one, under a search. */
  public boolean isInSearch() {
    return !alone && settings.timing() == Settings.Timing.ADVERSE && state.threads() > 1;
  }

  /** Tells the observer of a comparison that is part of the submission's work. */
  public void compared(Frame frame, long first, long second) {
    if (observer != null && isWork(frame)) {
      observer.compared(number, frame.site(), first, second);
    }
  }

  private boolean isWork(Frame frame) {
    return !frame.isIn(Zone.MACHINERY) && (frame.isIn(Zone.FOR_STUDENT) || thread.spawned);
  }

  public void count(Frame frame, int instructions) {
    tally.instructions += instructions;
    ranProgram |= frame.method.owner.isProgram;
    if (frame.method.realm == Realm.STUDENT) {
      tally.ownInstructions += instructions;
    }
    if (frame.method.isStudents() || frame.method.owner.isInherited) {
      tally.studentInstructions += instructions;
    }
    if (isWork(frame)) {
      tally.work += instructions;
      if (tally.profile != null) {
        tally.profile.add(frame.site(), instructions, 0);
      }
    }
  }

  /** Pays for a visible action on that location, or else stops the thread before it. */
  public boolean pay(Frame frame, Action action, long ref, int slot) {
    if (alone) {
      return true;
    } else if (!prepaid || ref != paidRef || slot != paidSlot) {
      if (!credit) {
        stopBefore(frame, action, ref, slot);
        return false;
      }
      credit = false;
      ranProgram = false;
      prepaid = frame.isIn(Zone.ONE_STEP);
      paidRef = ref;
      paidSlot = slot;
      step.site = frame.site();
      step.done = new Step.Point(kindOf(action), ref, slot, prepaid, false);
      tally.sharedAccesses++;
      if (tally.profile != null) {
        tally.profile.add(frame.site(), 0, 1);
      }
    }
    record(action, ref, slot);
    return true;
  }

  private void stopBefore(Frame frame, Action action, long ref, int slot) {
    stopped = true;
    step.next =
        new Step.Point(
            kindOf(action),
            ref,
            slot,
            frame.isIn(Zone.ONE_STEP),
            !ranProgram && frame.isIn(Zone.CONCURRENT));
  }

  private Action kindOf(Action action) {
    return showsWaits && (action == Action.ACQUIRE || action == Action.RELEASE)
        ? Action.OTHER
        : action;
  }

  /** Logs an action that costs no credit. */
  public void record(Action action, long ref, int slot) {
    if (log != null && !alone) {
      log.record(state, number, action, ref, slot);
    }
  }

  /** Ends the step before its next visible action, even if it has had none yet. */
  public void spendCredit() {
    credit = false;
  }

  /**
   * Says which location the step has read or written, for traces and for the count of cache lines.
   */
  public void touch(long ref, int slot, boolean wrote) {
    if (!alone) {
      thread.idleReadings = wrote ? 0 : thread.idleReadings;
      if (wrote || !step.wrote) {
        step.ref = ref;
        step.slot = slot;
        step.wrote = wrote;
      }
      if (observer != null) {
        observer.touched(number, ref, slot, wrote, true);
      }
    }
  }

  /**
   * Picks one of several ways to go on. A step has one choice, which must follow an action that is
   * never merged with another.
   */
  public int choose(int ways) {
    if (alone || ways < 2 || step.choices > 1) {
      return 0;
    }
    step.choices = ways;
    return Math.min(choice, ways - 1);
  }

  /**
   * Whether a wake-up or a failure that has no cause happens now. The JDK's own loops need not see
   * one, and a student does not answer for a course's.
   */
  public boolean spuriously(Frame frame) {
    if (state.spuriousLeft == 0
        || frame.isIn(Zone.CONCURRENT)
        || isForCourse(frame)
        || choose(2) == 0) {
      return false;
    }
    state.spuriousLeft--;
    step.spurious = true;
    return true;
  }

  private boolean isForCourse(Frame top) {
    Frame frame = top;
    while (frame.caller != null
        && (frame.method.realm == Realm.JDK || frame.method.realm == Realm.MODEL)) {
      frame = frame.caller;
    }
    return classes.program().hasCourse() && !frame.method.isStudents();
  }

  /**
   * The action that was just paid for cannot be done. The thread must stop where it can try again.
   */
  public void block(long on, int holder) {
    step.ending = Step.Ending.BLOCKED;
    step.value = on;
    step.holder = holder;
    credit = false;
    alone = false;
  }

  public void note(String event) {
    if (observer != null && !alone) {
      observer.noted(number, event);
    }
  }

  public void woke(int other) {
    if (observer != null && !alone) {
      observer.woke(number, other);
    }
  }
}
