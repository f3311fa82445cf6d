package lockmark.explorer.window;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Move;

/**
 * Moves a switch in a schedule of single steps. A switch goes by the position of the step before
 * it.
 */
final class Schedules {
  private Schedules() {}

  /** The places where a thread is left in the middle of a call, and another runs. */
  static List<Integer> switches(List<Rerun.Taken> run) {
    return IntStream.range(0, run.size())
        .filter(at -> run.get(at).pausesCall() && isFollowedByAnother(run, at))
        .boxed()
        .toList();
  }

  static boolean isFollowedByAnother(List<Rerun.Taken> run, int at) {
    int thread = run.get(at).actor();
    return run.subList(at + 1, run.size()).stream()
        .filter(step -> step.actor() != Move.BUFFERS + thread)
        .findFirst()
        .filter(step -> step.actor() != thread)
        .isPresent();
  }

  /**
   * The position of the actor's first step after that one; the schedule's length if it has none.
   */
  static int next(List<Long> moves, int actor, int after) {
    return IntStream.range(after + 1, moves.size())
        .filter(at -> Move.actor(moves.get(at)) == actor)
        .findFirst()
        .orElse(moves.size());
  }

  /** The actor's next step is taken right after that position, and no longer in its own place. */
  static List<Long> hastened(List<Long> moves, int at, int actor) {
    List<Long> changed = new ArrayList<>(moves);
    int next = next(moves, actor, at);
    changed.add(at + 1, next < moves.size() ? changed.remove(next) : Long.valueOf(actor));
    return changed;
  }

  /**
   * The steps that the thread at {@code last} took from {@code first} on wait for its next turn.
   */
  static List<Long> postponed(List<Long> moves, int first, int last) {
    int thread = Move.thread(moves.get(last));
    List<Long> changed = new ArrayList<>(moves.subList(0, first));
    List<Long> waiting = new ArrayList<>();
    int next = next(moves, thread, last);
    moves
        .subList(first, next)
        .forEach(move -> (Move.thread(move) == thread ? waiting : changed).add(move));
    changed.addAll(waiting);
    changed.addAll(moves.subList(next, moves.size()));
    return changed;
  }

  /** The position of the first step of the call that the step at that position is part of. */
  static int callStart(List<Rerun.Taken> run, int at) {
    int start = at;
    for (int i = at; i >= 0 && !run.get(start).beginsCall(); i--) {
      start = run.get(i).actor() == run.get(at).actor() ? i : start;
    }
    return start;
  }

  /** The same, but not before the thread was last switched to. */
  static int turnStart(List<Rerun.Taken> run, int at) {
    int start = at;
    while (start > 0
        && !run.get(start).beginsCall()
        && Move.thread(run.get(start - 1).move()) == run.get(at).actor()) {
      start--;
    }
    return start;
  }
}
