package lockmark.explorer.judge;

import java.util.List;
import java.util.Map;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/** A thread may leave its k-th call once every thread has begun its k-th. */
public final class BarrierJudge extends TabledJudge<BarrierJudge.Rounds> {
  record Rounds(Map<Integer, Integer> arrivals, Map<Integer, Integer> waiting) {}

  private final int parties;

  public BarrierJudge(int parties) {
    this.parties = parties;
  }

  @Override
  Rounds initial() {
    return new Rounds(Map.of(), Map.of());
  }

  @Override
  Rounds begun(Rounds rounds, int thread, Call call) {
    int round = rounds.arrivals().getOrDefault(thread, 0) + 1;
    return new Rounds(
        with(rounds.arrivals(), thread, round), with(rounds.waiting(), thread, round));
  }

  @Override
  @Nullable Rounds ended(Rounds rounds, int thread, Outcome outcome) {
    return outcome.thrown() == null && mayLeave(rounds, thread)
        ? new Rounds(rounds.arrivals(), with(rounds.waiting(), thread, null))
        : null;
  }

  private boolean mayLeave(Rounds rounds, int thread) {
    int round = rounds.waiting().getOrDefault(thread, 0);
    return rounds.arrivals().values().stream().filter(arrived -> arrived >= round).count()
        >= parties;
  }

  @Override
  boolean allBlocked(Rounds rounds) {
    return rounds.waiting().keySet().stream().noneMatch(thread -> mayLeave(rounds, thread));
  }

  @Override
  public List<Outcome> allowed(int state, int thread) {
    return mayLeave(state(state), thread) ? List.of(Outcome.NOTHING) : List.of();
  }

  @Override
  Rounds renamed(Rounds state, List<Integer> numbers) {
    return new Rounds(renumber(state.arrivals(), numbers), renumber(state.waiting(), numbers));
  }

  @Override
  @Nullable Rounds abandoned(Rounds state, int thread) {
    return null;
  }
}
