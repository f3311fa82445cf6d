package lockmark.harness.stress;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJJ_Result;

/** Two threads make their calls on a new object, and record how each call ended. */
@JCStressTest
@Outcome(expect = Expect.ACCEPTABLE, desc = "ObjectJudge decides.")
@State
public class ObjectStress {

  private final StressSample sample;

  public ObjectStress() {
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

  private long act(int me) {
    CallList lane = sample.enter(me);
    return lane == null ? 0 : lane.record(sample.subject());
  }
}
