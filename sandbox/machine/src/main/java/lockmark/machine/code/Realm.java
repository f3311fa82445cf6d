package lockmark.machine.code;

/** Whose code a method is, which decides how closely its memory accesses are watched. */
public enum Realm {
  /** The submission's. Its lines appear in traces. */
  STUDENT,
  /** The JDK's. Accesses are watched, and put down to the student's line that made the call. */
  LIBRARY,
  /** Ours. Accesses are not watched: the code runs atomically between the steps it asks for. */
  MODEL
}
