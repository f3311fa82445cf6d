package lockmark.jdk;

/** The kind of synchronization that a member is, for an assignment's {@code mayUse}. */
public enum Means {
  /** No synchronization; ruled out only where an assignment names it. */
  FREE,
  REGISTER,
  READ_MODIFY_WRITE,
  MONITOR,
  LOCK,
  PARKING,
  /** An old collection that takes a lock in every call. */
  HIDDEN_LOCK,
  /** A concurrent structure or synchronizer of the JDK's. */
  READY_MADE,
  THREADS
}
