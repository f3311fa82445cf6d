package lockmark.jdk;

/** How closely the machine watches the memory accesses of a JDK class's code. */
public enum Watch {
  /** Volatile accesses and monitors count. Plain races are the JDK's own business, and harmless. */
  TRUSTED,
  /**
   * The class is not thread-safe, so a race inside it is the fault of the program that calls it.
   */
  WATCHED,
  /**
   * A concurrent class. Its plain accesses to references stand in for the fences that it relies on,
   * and the search preempts inside it only after it has tried everything else.
   */
  CONCURRENT,
  /** An atomic class: all that one call does to one location is a single step. */
  ONE_STEP,
  /** A field that the JDK fills racily on purpose, or a method of an atomic class that does so. */
  CACHE
}
