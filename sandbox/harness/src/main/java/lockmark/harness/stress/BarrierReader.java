package lockmark.harness.stress;

import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** Nobody leaves a round before the other has arrived. */
final class BarrierReader implements ResultReader {
  @Override
  public Verdict judge(SampleResult result) {
    if (result.first() == 0 && result.second() == 0) {
      return new Verdict("each thread waited for the other", null);
    }
    int early = result.first() != 0 ? 0 : 1;
    String outcome =
        "thread %d left a round before thread %d had arrived".formatted(early, 1 - early);
    return new Verdict(
        outcome,
        Finding.of(Kind.NOT_LINEARIZABLE, Stage.STRESS, "in a real run, " + outcome)
            .withExplanation(
                "A barrier lets no thread go on until all have reached the same round."));
  }
}
