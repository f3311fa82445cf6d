package lockmark.harness.stress;

/** What the two threads and the closing calls recorded in one sample, in their model's code. */
record SampleResult(long first, long second, long closing) {
  /** In place of the closing calls' record: the sample was not run. */
  static final long VOID = -1;
}
