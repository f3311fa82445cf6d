package lockmark.protocol.plan;

/** What it means for a concurrent run to be right. */
public enum Model {
  /** Threads acquire and release; the specification's guards say who may be inside together. */
  EXCLUSION,
  /** Every history must be linearizable against the specification. */
  OBJECT,
  /** No thread leaves a round before all have reached it. There is no specification. */
  BARRIER
}
