package lockmark.machine.step;

import org.jspecify.annotations.Nullable;

/** Running totals of what a machine has done. */
public final class Tally {
  /** Instructions of the submission's own; unlike the JDK's, the same on every JDK. */
  public long ownInstructions;

  /** The same without a course's own tests, and with what the student's classes inherit. */
  public long studentInstructions;

  public long instructions;

  /**
   * The instructions of the submission, of what it calls, and of the threads that were started,
   * with a flat rate for each call into the JDK's threads, pools and locks.
   */
  public long work;

  /** Objects made and elements of arrays stored. */
  public long made;

  /** What a parameterized test last said of its arguments. */
  public String lastCase = "";

  public long sharedAccesses;
  public long locks;

  /** Instances of the submission's classes that have come within other threads' reach. */
  public long allocations;

  /** Cells of the arrays that the submission has made, itself or for references inside the JDK. */
  public long cells;

  /** If set, it is told where the work and the shared accesses go. */
  public @Nullable Profile profile;

  public long sleptNanos;
  public long timedParks;
  public boolean readClock;

  /** Whether any access was weaker than volatile and stronger than plain. */
  public boolean weakAccesses;

  public Tally copy() {
    var copy = new Tally();
    copy.restore(this);
    return copy;
  }

  /** Goes back to those counts, after work that is on nobody's account. */
  public void restore(Tally earlier) {
    instructions = earlier.instructions;
    work = earlier.work;
    made = earlier.made;
    locks = earlier.locks;
  }
}
