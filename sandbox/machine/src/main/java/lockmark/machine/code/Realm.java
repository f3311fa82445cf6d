package lockmark.machine.code;

/** Whose code a class or a method is. */
public enum Realm {
  /** The submission's. Its lines appear in traces. */
  STUDENT,
  /** It came with the assignment: a driver or a supplied class. */
  SUPPLIED,
  /** From a jar, such as JUnit's. */
  LIBRARY,
  JDK,
  /**
   * Ours: a model, a patch, the adapter or the glue of a lambda. Its plain accesses are not
   * watched, so it runs atomically between the steps that it asks for.
   */
  MODEL
}
