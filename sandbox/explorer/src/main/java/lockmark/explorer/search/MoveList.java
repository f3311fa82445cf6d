package lockmark.explorer.search;

import java.util.Arrays;
import java.util.List;
import lockmark.explorer.execution.Move;
import lockmark.machine.step.Step;

/** The moves of one long execution. One thread's plain moves in a row are kept as one. */
final class MoveList {
  private long[] moves = new long[64];
  private int size;
  private long count;
  private boolean open;

  /** Adds the move, which ended with that step. */
  void add(long move, Step step) {
    boolean plain = Move.merged(move, 0) == Move.thread(move) && step.choices == 1;
    if (open && plain && Move.thread(moves[size - 1]) == Move.thread(move)) {
      moves[size - 1] =
          Move.merged(moves[size - 1], Move.moreSteps(moves[size - 1]) + 1 + Move.moreSteps(move));
    } else {
      moves = size < moves.length ? moves : Arrays.copyOf(moves, 2 * size);
      moves[size++] = move;
    }
    open = plain && step.ending == Step.Ending.PAUSED;
    count++;
  }

  /** How many moves were added. */
  long count() {
    return count;
  }

  List<Long> toList() {
    return Arrays.stream(moves, 0, size).boxed().toList();
  }
}
