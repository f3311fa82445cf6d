package lockmark.explorer.judge;

import java.util.List;
import java.util.stream.IntStream;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;

/** Every call must return, with any result. The state has a bit for each thread in a call. */
public final class ProgramJudge implements Judge {
  @Override
  public int start() {
    return 0;
  }

  @Override
  public int begin(int state, int thread, Call call) {
    return state | 1 << thread;
  }

  @Override
  public int end(int state, int thread, Outcome outcome) {
    return outcome.thrown() != null ? REJECTED : state & ~(1 << thread);
  }

  @Override
  public boolean mayAllWait(int state) {
    return state == 0;
  }

  @Override
  public List<Outcome> allowed(int state, int thread) {
    return List.of(Outcome.NOTHING);
  }

  @Override
  public int renumbered(int state, List<Integer> numbers) {
    return IntStream.range(0, numbers.size())
        .map(thread -> (state >>> thread & 1) << numbers.get(thread))
        .sum();
  }

  @Override
  public int abandon(int state, int thread) {
    return state & ~(1 << thread);
  }
}
