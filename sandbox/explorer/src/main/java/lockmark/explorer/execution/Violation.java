package lockmark.explorer.execution;

/**
 * A broken rule.
 *
 * @param thread who broke it, or suffers from it; -1 if it is everyone's
 * @param other the second thread that it takes, or -1
 */
public record Violation(Fault fault, int thread, int other) {

  /** The ways in which a run goes wrong. */
  public enum Fault {
    /** A call returned when, or what, the judge does not allow. */
    REJECTED,
    THROWS,
    RACE,
    /** The harness's own data, in two critical sections or around a barrier, is not ordered. */
    UNORDERED,
    /** No thread can move. */
    STUCK,
    /** Threads move, fairly, and no call ever ends. */
    SPINS,
    /** The property's own rule is broken. */
    PROPERTY
  }

  public static Violation of(Fault fault, int thread) {
    return new Violation(fault, thread, -1);
  }

  public boolean isHang() {
    return fault == Fault.STUCK || fault == Fault.SPINS;
  }
}
