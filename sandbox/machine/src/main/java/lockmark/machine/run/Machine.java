package lockmark.machine.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lockmark.api.Subject;
import lockmark.machine.code.Classes;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.Survey;
import lockmark.machine.state.Clocks;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.State;
import lockmark.machine.state.Strand;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/**
 * Runs one program. A machine keeps the program's classes and what has been learnt about them; all
 * else is in the {@link State}s that it is given. Nothing here depends on real time, real threads
 * or real addresses, so the same calls always give the same result. Not thread-safe.
 */
public final class Machine {

  private final Turn turn;
  private final Heap heap;
  private final Memory memory;
  private final Interpreter interpreter;
  private final Klass adapter;

  public Machine(Program program) {
    turn = new Turn(new Classes(program));
    heap = new Heap(turn);
    memory = new Memory(turn, heap);
    interpreter = new Interpreter(turn, heap, memory);
    adapter = turn.classes.named(program.adapter().replace('.', '/'));
  }

  public Tally tally() {
    return turn.tally;
  }

  public Survey survey() {
    return turn.classes.survey();
  }

  public void configure(Settings settings) {
    turn.settings = settings;
  }

  /** Sets who watches, and gives who did until now. */
  public @Nullable Observer observe(@Nullable Observer observer) {
    Observer earlier = turn.observer;
    turn.observer = observer;
    return earlier;
  }

  /** Numbers the objects made from now on, for {@link Obj#birth}. */
  public void setBirth(int birth) {
    turn.birth = birth;
  }

  /**
   * A state with idle threads, in which thread 0 is about to construct the submission.
   *
   * @param population how many threads the submission is told of
   */
  public State boot(int threads, int population, List<Integer> arguments, long seed) {
    var state = new State(turn.permanent);
    Method newThread = turn.classes.named("java/lang/Thread").method("worker(I)Ljava/lang/Thread;");
    for (int i = 0; i < threads; i++) {
      turn.begin(state, state.addStrand(), 0, true);
      turn.strand.thread = interpreter.callAlone(newThread, i);
      turn.strand.clock = Clocks.advanced(Clocks.zero(), i);
    }
    reseed(state, seed);
    state.subject =
        state.add(new Obj(adapter, adapter.staticsOrigin, new long[adapter.fields.size()]));
    interpreter.callAlone(adapter.method("<init>()V"), state.subject);
    heap.publish(state.subject);
    long values = newData(state, arguments.stream().mapToLong(Integer::longValue).toArray());
    enter(state, 0, adapter.method("create(I[I)V"), state.subject, population, values);
    return state;
  }

  /**
   * Starts each thread's random numbers afresh. With a negative seed, all threads draw the same
   * ones.
   */
  public void reseed(State state, long seed) {
    for (int thread = 0; thread < state.threads(); thread++) {
      state.editStrand(thread).seed = seed << 32;
    }
  }

  /** A shared array of the harness's, for {@link #touch}. */
  public long newData(State state, long[] values) {
    Klass type = turn.classes.named("[I");
    var data = new Obj(type, type.staticsOrigin, values);
    data.shared = true;
    return state.add(data);
  }

  /** Puts an idle thread at the start of {@link Subject#call}. */
  public void call(State state, int thread, int operation, Call call) {
    Method method = adapter.method("call(IIIII)J");
    enter(
        state,
        thread,
        method,
        state.subject,
        operation,
        thread,
        call.argument(0),
        call.argument(1),
        call.argument(2));
  }

  private static void enter(State state, int thread, Method method, long... arguments) {
    Frame frame = state.newFrame(method, null);
    System.arraycopy(arguments, 0, frame.slots, 0, arguments.length);
    state.editStrand(thread).top = frame;
  }

  /** Runs the thread through its next visible action, up to the one after. */
  public Step step(State state, int thread, int choice) {
    turn.begin(state, thread, choice, false);
    Method waitingIn = requireNonNull(turn.strand.top).insn().callee;
    Step step = run();
    step.moved =
        step.ending != Step.Ending.BLOCKED || waitingIn == null || !waitingIn.name.equals("step");
    return step;
  }

  /** Runs the thread up to its next visible action, and no further. */
  public Step approach(State state, int thread) {
    turn.begin(state, thread, 0, false);
    turn.spendCredit();
    return run();
  }

  /** With the fine clock, a reading takes some nanoseconds and not ten microseconds. */
  public void useFineClock(boolean fine) {
    turn.fineClock = fine;
  }

  /** While time is held, no wait times out. */
  public void holdTime(boolean held) {
    turn.holdsTime = held;
  }

  /** Runs the thread's call to its end, as if no other thread existed. If it pauses, it hangs. */
  public Step finish(State state, int thread) {
    turn.begin(state, thread, 0, true);
    memory.drain();
    return run();
  }

  private Step run() {
    Strand strand = turn.strand;
    strand.top = interpreter.run(requireNonNull(strand.top));
    strand.hasWaited &= strand.top != null;
    turn.step.atAction = turn.stopped;
    if (strand.top == null && strand.spawned) {
      strand.thread = 0;
      strand.locals = 0;
      strand.unreleased = 0;
    }
    return turn.step;
  }

  /** Lets the thread's oldest delayed store be seen. */
  public Step land(State state, int thread) {
    turn.begin(state, thread, 0, false);
    Strand.Store store = turn.strand.buffer.get(0);
    turn.step.site = store.site();
    turn.step.ref = store.ref();
    turn.step.slot = store.slot();
    turn.step.wrote = true;
    memory.land();
    return turn.step;
  }

  /** A plain access by the harness, on the thread's behalf. Gives the race that it is part of. */
  public Step.@Nullable Race touch(State state, int thread, long data, int slot, boolean writes) {
    turn.begin(state, thread, 0, false);
    memory.touchData(data, slot, writes);
    return turn.step.race;
  }
}
