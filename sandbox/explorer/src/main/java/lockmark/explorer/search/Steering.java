package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.List;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.machine.step.Step;
import org.jspecify.annotations.Nullable;

/** One execution whose moves a property chooses itself, and which keeps them for a witness. */
public final class Steering {
  public final Stepper stepper;
  public final Execution execution;

  private final List<Long> moves;

  public Steering(Stepper stepper) {
    this(stepper, stepper.start(), List.of());
  }

  private Steering(Stepper stepper, Execution execution, List<Long> moves) {
    this.stepper = stepper;
    this.execution = execution;
    this.moves = new ArrayList<>(moves);
  }

  public Steering fork() {
    return new Steering(stepper, execution.fork(), moves);
  }

  /** The thread takes a step, if it can. */
  public Step step(int thread) {
    return make(thread);
  }

  /** Lets all the thread's delayed stores be seen. */
  public void flush(int thread) {
    while (execution.hasDelayedStores(thread)) {
      make(Move.BUFFERS + thread);
    }
  }

  /** A delayed store of the thread's lands, or if it has none, the thread takes a step. */
  public Step advance(int thread) {
    return make(execution.hasDelayedStores(thread) ? Move.BUFFERS + thread : thread);
  }

  /** The thread's timer runs out. */
  public Step expire(int thread) {
    return make(Move.expiry(thread));
  }

  private Step make(long move) {
    Step step = stepper.apply(execution, move);
    if (step.moved) {
      moves.add(move);
    }
    return step;
  }

  /** What the thread's next step would be. */
  public Step peek(int thread) {
    return stepper.apply(execution.fork(), thread);
  }

  public boolean isFinished(int thread) {
    return stepper.scripts.isFinished(execution, thread);
  }

  /** Whether no rule has been broken so far. */
  public boolean isSound() {
    return execution.violation == null;
  }

  /** How many moves have been made. */
  public int length() {
    return moves.size();
  }

  /** The rule that has been broken, if any. */
  public @Nullable Witness witness() {
    return execution.violation == null ? null : witness(execution.violation);
  }

  /** All moves so far, as leading to that violation. */
  public Witness witness(Violation violation) {
    return witness(violation, moves.size(), moves.size());
  }

  /** The moves before {@code from}, and those from there to {@code to} as the part that repeats. */
  public Witness witness(Violation violation, int from, int to) {
    return new Witness(
        stepper.scenario,
        List.copyOf(moves.subList(0, from)),
        List.copyOf(moves.subList(from, to)),
        violation);
  }
}
