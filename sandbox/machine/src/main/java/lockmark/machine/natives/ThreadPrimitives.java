package lockmark.machine.natives;

import java.util.stream.IntStream;
import lockmark.api.Workers;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.code.Zone;
import lockmark.machine.state.Clocks;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Scope;
import lockmark.machine.state.State;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.CurrentStep;

/** The native methods of {@code lockmark.machine.jdk.vm.Threads}. */
final class ThreadPrimitives implements Primitives.Group {
  private static final int MANY_THREADS = 40;

  private final Services services;
  private final CurrentStep current;

  ThreadPrimitives(Services services) {
    this.services = services;
    current = services.current();
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // the program's Thread.State has the same constants as ours
  public long call(String name, Frame frame, int base) {
    long first = base < frame.sp ? frame.slots[base] : 0;
    State state = current.state;
    return switch (name) {
      case "current" -> current.thread.thread;
      case "number" -> current.number;
      case "locals" -> current.thread.locals;
      case "setLocals" -> {
        current.thread.locals = first;
        yield 0;
      }
      case "isInterrupted" -> services.heap().peek(current.thread.thread, "interrupted");
      case "spawn" -> spawn(first, frame.slots[base + 1] != 0, frame.isIn(Zone.CONCURRENT));
      case "nextId" -> Workers.FIRST_THREAD_ID + state.threadIds++;
      case "nextName" -> state.threadNames++;
      case "statusOf" -> state.thread((int) first).status.ordinal();
      case "showWaiting" -> {
        current.thread.status = first == 0 ? Thread.State.WAITING : Thread.State.TIMED_WAITING;
        yield 0;
      }
      case "alive" ->
          services.newArray(
              "[Ljava/lang/Thread;",
              IntStream.range(0, state.threads())
                  .mapToLong(n -> state.thread(n).thread)
                  .filter(ref -> ref != 0),
              frame);
      case "uncaught" -> {
        current.step.uncaught = first;
        yield 0;
      }
      default -> throw Primitives.unknown(name);
    };
  }

  /** Gives the thread a place in the state, about to run it, and returns that place's number. */
  private int spawn(long thread, boolean daemon, boolean pooled) {
    if (current.building) {
      throw new Unmodelled("a class of the JDK that starts a thread when it is loaded");
    }
    State state = current.state;
    ThreadState parent = current.thread;
    services.memory().drain();
    int vacant = vacancy(state, parent);
    int number = vacant < 0 ? state.addThread() : vacant;
    ThreadState child = state.editThread(number);
    services.heap().spread(Scope.SHARED, thread);
    child.spawned = true;
    child.daemon = daemon;
    child.pooled = pooled;
    child.atAction = false;
    child.thread = thread;
    child.seed = Fingerprinter.mix(parent.seed, state.threadIds);
    child.clock = Clocks.succeeding(parent.clock, child.clock, number);
    child.fenced = Clocks.zero();
    child.pending = Clocks.zero();
    child.top =
        state.newFrame(
            services.named("java/lang/Thread").method("live(Ljava/lang/Thread;)V"), null);
    child.top.slots[0] = thread;
    parent.clock = Clocks.advanced(parent.clock, current.number);
    parent.unreleased = 0;
    current.note("starts thread " + number);
    return number;
  }

  /**
   * The number of a thread that has ended, with all its accesses ordered before the parent; or -1.
   * A new thread can have that number without hiding any race. Once there are many, any thread that
   * has ended will do, although its last accesses then count as the new thread's.
   */
  private static int vacancy(State state, ThreadState parent) {
    int ended = -1;
    for (int number = 0; number < state.threads(); number++) {
      ThreadState thread = state.thread(number);
      if (thread.spawned && thread.top == null) {
        if (thread.lastAccess <= Clocks.at(parent.clock, number)) {
          return number;
        }
        ended = ended < 0 ? number : ended;
      }
    }
    return state.threads() < MANY_THREADS ? -1 : ended;
  }
}
