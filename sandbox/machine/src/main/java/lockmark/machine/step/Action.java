package lockmark.machine.step;

/**
 * What a thread does at a scheduling point, as far as its order among other threads' actions
 * matters.
 */
public enum Action {
  READ,
  /** A write or a read-modify-write; also any look at a lock that does not wait for it. */
  WRITE,
  /** An addition whose result is thrown away, or a sleep that only moves the clock. */
  ADD,
  /** Taking a lock or a permit, for which the thread waits if it must. */
  ACQUIRE,
  /** Letting others go on: unlocking, signalling, starting a thread or ending. */
  RELEASE,
  /**
   * A wait without a time limit, or a release that others can race to; never merged with another
   * step.
   */
  SYNCHRONIZE,
  /** Anything else. It is never merged with another step, and counts as a write. */
  OTHER
}
