package lockmark.assignment;

/**
 * One of the JUnit tests of an adopted course.
 *
 * @param name {@code Class#method}, or a class whose tests share the points
 * @param seconds how long it may take on the real JVM
 */
public record CourseTest(String name, double points, boolean hidden, Venue run, int seconds) {
  public static final int USUAL_SECONDS = 60;

  /** Where a test is run. */
  public enum Venue {
    /** On the explorer; and on the real JVM only if the explorer cannot run it. */
    EXPLORE,
    JVM,
    /** On the real JVM, with a few tries, since it measures speed. */
    TIMED
  }

  public CourseTest on(Venue venue) {
    return new CourseTest(name, points, hidden, venue, seconds);
  }
}
