package lockmark.machine.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lockmark.machine.code.Classes;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.Outdated;
import lockmark.machine.code.ProgramFiles;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.natives.Services;
import lockmark.machine.state.Clocks;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Scope;
import lockmark.machine.state.State;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.ActionLog;
import lockmark.machine.step.CurrentStep;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Settings;
import lockmark.machine.step.Step;
import lockmark.machine.step.Tally;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/**
 * Runs one program. A machine keeps the program's classes and what has been learnt about them; all
 * else is in the {@link State}s that it is given. Nothing here depends on real time, real threads
 * or real addresses, so the same calls always give the same result. Not thread-safe.
 */
public final class Machine {
  /**
   * For how long a thread that could run may be held up, where {@link Settings.Timing#BOUNDED}
   * holds.
   */
  public static final long SLACK = TimeUnit.MILLISECONDS.toNanos(250);

  /** Each new start teaches the machine something, and there is little to learn. */
  private static final int MOST_RESTARTS = 100;

  private static final String CALL = "call(IIIII)J";

  private final CurrentStep current;
  private final Interpreter interpreter;
  private final Services services;
  private final Workforce workforce;
  private final LoneRun loneRun;
  private final Klass adapter;
  private final List<Tally> siblings = new CopyOnWriteArrayList<>();

  public Machine(Program program) {
    this(new ProgramFiles(program));
  }

  private Machine(ProgramFiles program) {
    current = new CurrentStep(new Classes(program));
    interpreter = new Interpreter(current);
    services = interpreter.services;
    workforce = new Workforce(interpreter);
    loneRun = new LoneRun(current, interpreter);
    adapter = current.classes.adapter();
  }

  /** Another machine for the same program, which has learnt nothing yet. */
  public Machine fresh() {
    var other = new Machine(current.classes.program());
    other.current.asserts = current.asserts;
    return other;
  }

  /** Work that can be begun again. */
  public interface Attempt<T, E extends Exception> {
    T run() throws E;
  }

  /** Does work on machines, and begins it again whenever one finds its states {@link Outdated}. */
  public static <T, E extends Exception> T restarting(Attempt<T, E> work) throws E {
    for (int restarts = 0; restarts < MOST_RESTARTS; restarts++) {
      try {
        return work.run();
      } catch (Outdated e) {
        // The states that the work made are dropped with it.
      }
    }
    throw new Unmodelled("a program that keeps changing the JDK's own state");
  }

  /** Whether the program behaves alike whichever of the harness's threads makes a call. */
  public boolean treatsThreadsAlike() {
    int threadSlot = 2;
    return !classes().survey().tellsThreadsApart()
        && (adapter.method(CALL).body().code[0].live >>> threadSlot & 1) == 0;
  }

  /** A fresh machine whose instructions count in this one's {@link #progress}. */
  public Machine sibling() {
    Machine other = fresh();
    siblings.add(other.tally());
    return other;
  }

  /** A number that grows for as long as this machine or a sibling gets on. Any thread may ask. */
  public long progress() {
    return tally().instructions + siblings.stream().mapToLong(tally -> tally.instructions).sum();
  }

  /** A course's tests order their threads by sleeping, so under them no thread is held up. */
  public long slack() {
    return current.classes.program().hasCourse() ? 0 : SLACK;
  }

  public Tally tally() {
    return current.tally;
  }

  public Classes classes() {
    return current.classes;
  }

  public void configure(Settings settings) {
    current.settings = settings;
  }

  /** Turns {@code assert} on in the program's classes. */
  public void enableAssertions() {
    current.asserts = true;
  }

  /** Sets who watches, and gives who did until now. */
  public @Nullable Observer observe(@Nullable Observer observer) {
    Observer earlier = current.observer;
    current.observer = observer;
    return earlier;
  }

  /** Sets who is told of visible actions, and gives who was until now. */
  public @Nullable ActionLog logTo(@Nullable ActionLog log) {
    ActionLog earlier = current.log;
    current.log = log;
    return earlier;
  }

  /** Sets who is told whenever a state has grown to hold megabytes. */
  public void whenLarge(Runnable listener) {
    current.whenLarge = listener;
  }

  public void printTo(@Nullable Consumer<String> output) {
    current.output = output;
  }

  /** Numbers the objects made from now on, for {@link Obj#birth}. */
  public void setBirth(int birth) {
    current.birth = birth;
  }

  /**
   * A state with idle workers, in which thread 0 is about to construct the submission.
   *
   * @param population how many threads the submission is told of
   */
  public State boot(int threads, int population, List<Integer> arguments, long seed) {
    workforce.main();
    State state =
        boot(
            IntStream.range(0, threads).mapToLong(workforce::worker).toArray(),
            population,
            arguments,
            seed);
    state.threadIds = threads;
    state.threadNames = threads;
    return state;
  }

  /** The same with one thread, which is a program's {@code main}. */
  public State bootMain(long seed) {
    return boot(new long[] {workforce.main()}, 1, List.of(), seed);
  }

  private State boot(long[] threads, int population, List<Integer> arguments, long seed) {
    var state = new State(current.permanent);
    state.slack = slack();
    for (long thread : threads) {
      int number = state.addThread();
      state.editThread(number).thread = thread;
      state.editThread(number).clock = Clocks.advanced(Clocks.zero(), number);
    }
    reseed(state, seed);
    Method start = services.named("java/lang/Thread").method("construct(Ljava/lang/Class;I[I)V");
    enter(
        state,
        0,
        start,
        services.heap().mirror(adapter),
        population,
        newData(state, arguments.stream().mapToLong(Integer::longValue).toArray()));
    return state;
  }

  /**
   * Starts each thread's random numbers afresh. With a negative seed, all threads draw the same
   * ones.
   */
  public void reseed(State state, long seed) {
    for (int thread = 0; thread < state.threads(); thread++) {
      state.editThread(thread).seed = seed << 32;
    }
  }

  /** A shared array of the harness's, for {@link #touch}. */
  public long newData(State state, long[] values) {
    Klass type = current.classes.named("[I");
    var data = new Obj(type, type.staticsOrigin, values);
    data.scope = Scope.SHARED;
    return state.add(data);
  }

  /** Orders all that the first so many threads have done before all that they do next. */
  public void synchronize(State state, int threads) {
    int[] all = Clocks.zero();
    for (int thread = 0; thread < threads; thread++) {
      all = Clocks.join(all, state.thread(thread).clock);
    }
    for (int thread = 0; thread < threads; thread++) {
      state.editThread(thread).clock = Clocks.advanced(all, thread);
    }
  }

  /** Puts an idle thread at the start of {@link Subject#call}. */
  public void call(State state, int thread, int operation, Call call) {
    Method method = adapter.method(CALL);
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

  /** Puts an idle thread at the start of interrupting another. */
  public void interrupt(State state, int thread, int other) {
    enter(
        state,
        thread,
        services.named("java/lang/Thread").method("interruptAsCall(Ljava/lang/Thread;)J"),
        state.thread(other).thread);
  }

  /** {@link #call} for a program's {@code main}, at whose end the thread ends. */
  public void callAsMain(State state, int operation) {
    enter(
        state,
        0,
        services.named("java/lang/Thread").method("liveAsMain(Llockmark/api/Subject;I)J"),
        state.subject,
        operation);
  }

  private static void enter(State state, int thread, Method method, long... arguments) {
    Frame frame = state.newFrame(method, null);
    System.arraycopy(arguments, 0, frame.slots, 0, arguments.length);
    state.editThread(thread).top = frame;
    state.editThread(thread).atAction = false;
  }

  /** Runs the thread through its next visible action, up to the one after. */
  public Step step(State state, int thread, int choice) {
    current.begin(state, thread, choice, false);
    return run();
  }

  /**
   * The same for a thread whose timer runs out now, because nothing else is left to happen before.
   */
  public Step expire(State state, int thread) {
    current.begin(state, thread, 0, false);
    current.expires = true;
    state.slack = slack();
    return run();
  }

  /** Runs the thread up to its next visible action, and no further. */
  public Step approach(State state, int thread) {
    current.begin(state, thread, 0, false);
    current.spendCredit();
    return run();
  }

  /** Runs the thread's call to its end, as if no other thread existed. If it pauses, it hangs. */
  public Step finish(State state, int thread) {
    return finish(state, thread, false);
  }

  /** The same. If a hang is {@code expected}, a loop that might yet end is given little time. */
  public Step finish(State state, int thread, boolean expected) {
    current.begin(state, thread, 0, true);
    services.memory().drain();
    loneRun.run(expected);
    return current.step;
  }

  private Step run() {
    ThreadState thread = current.thread;
    Step step = current.step;
    thread.top = interpreter.run(requireNonNull(thread.top), null, Interpreter.ROUNDS_PER_STEP);
    step.moved = step.ending != Step.Ending.BLOCKED || !thread.atAction;
    thread.atAction = current.stopped;
    thread.hasWaited &= thread.top != null;
    thread.isOptimistic &= thread.top != null;
    thread.stale = thread.top == null ? List.of() : thread.stale;
    if (thread.top == null && thread.spawned) {
      thread.thread = 0;
      thread.locals = 0;
      thread.unreleased = 0;
    }
    return step;
  }

  /** Lets one of the thread's delayed stores be seen: the oldest, unless another is chosen. */
  public Step land(State state, int thread, int choice) {
    current.begin(state, thread, choice, false);
    services.memory().landChosen();
    return current.step;
  }

  public Step land(State state, int thread) {
    return land(state, thread, 0);
  }

  /**
   * A plain access by the harness to the state's data, on the thread's behalf. Gives the race that
   * it is part of.
   */
  public Step.@Nullable Race touch(State state, int thread, int slot, boolean writes) {
    current.begin(state, thread, 0, false);
    services.memory().touchData(state.data, slot, writes);
    return current.step.race;
  }
}
