package lockmark.machine.state;

/** Who can reach an object. */
public enum Scope {
  /** Only the thread that made it, so its accesses are nobody else's business. */
  LOCAL,
  SHARED,
  /**
   * It hangs on the JDK's static fields, as a cache or a logger does. Its accesses are atomic and
   * order nothing, and fingerprints leave out what it holds.
   */
  GLOBAL
}
