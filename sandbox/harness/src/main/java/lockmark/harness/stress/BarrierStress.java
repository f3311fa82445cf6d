package lockmark.harness.stress;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJJ_Result;

/** Two threads count their arrivals, and on leaving a round read the count of the other. */
@JCStressTest
@Outcome(expect = Expect.ACCEPTABLE, desc = "BarrierJudge decides.")
@State
public class BarrierStress {

  private final StressSample sample;

  public BarrierStress() {
    sample = StressTrial.current().newSample();
  }

  @Actor
  public void actor0(JJJ_Result result) {
    result.r1 = act(0);
  }

  @Actor
  public void actor1(JJJ_Result result) {
    result.r2 = act(1);
  }

  @Arbiter
  public void close(JJJ_Result result) {
    result.r3 = sample.close();
  }

  /** 1 if the thread left a round early. */
  private long act(int me) {
    CallList lane = sample.enter(me);
    long early = 0;
    for (int step = 0; lane != null && step < lane.length(); step++) {
      int round = sample.markOf(me) + 1;
      sample.mark(me, round);
      if (!lane.call(sample.subject(), step)) {
        break;
      }
      if (sample.markOf(1 - me) < round) {
        early = 1;
        lane.note(early);
      }
    }
    return early;
  }
}
