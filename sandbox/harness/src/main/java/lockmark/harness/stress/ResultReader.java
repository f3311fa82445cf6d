package lockmark.harness.stress;

import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;

/** Reads the results of one model's jcstress test. */
interface ResultReader {
  /** A result in words, and what is wrong with it, if anything. */
  record Verdict(String outcome, @Nullable Finding finding) {}

  Verdict judge(SampleResult result);
}
