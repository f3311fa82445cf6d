package lockmark.allowance;

import lockmark.shape.Allowance.Level;

/** A kind of synchronization, and the lowest level that has it. */
enum Means {
  /** No synchronization; ruled out only where an assignment names it. */
  FREE(Level.NOTHING, "which this assignment rules out"),
  REGISTER(Level.REGISTERS, "a shared register"),
  READ_MODIFY_WRITE(Level.ATOMICS, "a read-modify-write operation"),
  MONITOR(Level.MONITORS, "which relies on a monitor"),
  LOCK(Level.MONITORS, "which relies on a lock from the JDK"),
  PARKING(Level.MONITORS, "which blocks or wakes a thread"),
  HIDDEN_LOCK(Level.MONITORS, "which takes a lock inside the JDK"),
  READY_MADE(Level.TASKS, "which leaves the synchronization to the JDK"),
  THREADS(Level.TASKS, "which hands work to other threads");

  private final Level lowest;
  private final String description;

  Means(Level lowest, String description) {
    this.lowest = lowest;
    this.description = description;
  }

  boolean isWithin(Level level) {
    return level.compareTo(lowest) >= 0;
  }

  String description() {
    return description;
  }
}
