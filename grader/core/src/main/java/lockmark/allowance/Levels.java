package lockmark.allowance;

import lockmark.jdk.Means;
import lockmark.shape.Allowance.Level;

/** Which {@code mayUse} level has each kind of synchronization, and what a message calls it. */
final class Levels {
  private Levels() {}

  static boolean allows(Level level, Means means) {
    Level lowest =
        switch (means) {
          case FREE -> Level.NOTHING;
          case REGISTER -> Level.REGISTERS;
          case READ_MODIFY_WRITE -> Level.ATOMICS;
          case MONITOR, LOCK, PARKING, HIDDEN_LOCK -> Level.MONITORS;
          case READY_MADE, THREADS -> Level.TASKS;
        };
    return level.compareTo(lowest) >= 0;
  }

  static String describe(Means means) {
    return switch (means) {
      case FREE -> "which this assignment rules out";
      case REGISTER -> "a shared register";
      case READ_MODIFY_WRITE -> "a read-modify-write operation";
      case MONITOR -> "which relies on a monitor";
      case LOCK -> "which relies on a lock from the JDK";
      case PARKING -> "which blocks or wakes a thread";
      case HIDDEN_LOCK -> "which takes a lock inside the JDK";
      case READY_MADE -> "which leaves the synchronization to the JDK";
      case THREADS -> "which hands work to other threads";
    };
  }
}
