package lockmark.harness.stress;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJJ_Result;

/**
 * Two threads acquire and release, and look for each other while inside. The marks are opaque: a
 * fence of ours could supply the very ordering that the submission lacks.
 */
@JCStressTest
@Outcome(expect = Expect.ACCEPTABLE, desc = "ExclusionJudge decides.")
@State
public class ExclusionStress {
  /** Long enough for a mark to leave the store buffer of the other core. */
  private static final int LOOKS = 8;

  private final StressSample sample;

  public ExclusionStress() {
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

  /** A set of {@link ExclusionReader#meeting} bits. */
  private long act(int me) {
    CallList lane = sample.enter(me);
    long meetings = 0;
    for (int step = 0; lane != null && step < lane.length(); step++) {
      if (!lane.call(sample.subject(), step)) {
        break;
      }
      if (lane.acquires(step)) {
        meetings |= stay(me, step);
        lane.note(meetings);
      }
    }
    return meetings;
  }

  private long stay(int me, int step) {
    long meetings = 0;
    sample.mark(me, step + 1);
    for (int look = 0; look < LOOKS; look++) {
      int other = sample.markOf(1 - me) - 1;
      if (other >= 0) {
        meetings |=
            me == 0 ? ExclusionReader.meeting(step, other) : ExclusionReader.meeting(other, step);
      }
      Thread.onSpinWait();
    }
    sample.mark(me, 0);
    return meetings;
  }
}
