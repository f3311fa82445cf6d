package lockmark.explorer.judge;

import java.util.List;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;

/**
 * Follows a history. All that matters about the past is folded into a small number, so that two
 * schedules which lead to the same number and the same program state need be searched only once.
 */
public interface Judge {
  /** No allowed history ends like this. */
  int REJECTED = -1;

  int start();

  int begin(int state, int thread, Call call);

  /** The next state, or {@link #REJECTED}. */
  int end(int state, int thread, Outcome outcome);

  /**
   * The state in which the thread's pending call was never made; {@link #REJECTED} if it must have
   * taken effect.
   */
  int abandon(int state, int thread);

  /** The state in which each thread has the number that the list gives it. */
  int renumbered(int state, List<Integer> numbers);

  /** Whether it is right for every pending call to go on waiting. */
  boolean mayAllWait(int state);

  /**
   * Whether it is right for the thread's call to wait for as long as the other pending calls are
   * paused.
   */
  default boolean mayWait(int state, int thread) {
    return mayAllWait(state);
  }

  /** The outcomes that the thread's pending call could have now. */
  List<Outcome> allowed(int state, int thread);
}
