/** A deterministic object that knows nothing of threads. */
public interface SequentialObject {
  /** Carries out an invocation, which may change the object, and returns the response. */
  int apply(int invocation);

  /** A separate object in the same state. Making it only reads this one. */
  SequentialObject copy();
}
