package lockmark.explorer.tasks;

import org.jspecify.annotations.Nullable;

/** One thread, or one fork-join task, as a row of the task graph. */
final class Lane {
  final int row;

  /** Tells it from those that had its row earlier. */
  final int identity;

  long time;

  /** The row of the lane whose action it goes on from, or -1. */
  int cause;

  /** Its latest steps, if they may turn out to be a spin. */
  @Nullable Polling polling;

  Lane(int row, int identity, long time, int cause) {
    this.row = row;
    this.identity = identity;
    this.time = time;
    this.cause = cause;
  }

  /** It cannot go on before that moment of the other row. */
  void follow(long moment, int other) {
    if (moment > time) {
      time = moment;
      cause = other;
    }
  }
}
