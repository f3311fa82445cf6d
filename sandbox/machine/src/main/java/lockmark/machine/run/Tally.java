package lockmark.machine.run;

/** Running totals of what a machine has done. */
public final class Tally {
  /** Instructions of the submission's own; unlike the JDK's, the same on every JDK. */
  public long ownInstructions;

  public long instructions;

  /** Those of the instructions that a thread of the harness ran outside the submission's code. */
  public long harnessInstructions;

  public long sharedAccesses;
  public long locks;

  /** Instances of the submission's classes that have come within other threads' reach. */
  public long allocations;

  public long sleptNanos;
  public long timedParks;
  public boolean readClock;

  /** Whether any access was weaker than volatile and stronger than plain. */
  public boolean weakAccesses;

  /** The instructions of the submission, of what it calls, and of the threads that were started. */
  public long programInstructions() {
    return instructions - harnessInstructions;
  }
}
