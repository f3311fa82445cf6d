package lockmark.protocol;

import java.util.Map;

/**
 * An instructor's compiled JUnit tests, and which of them to run.
 *
 * @param classes none for a course's own tests, which are part of the job's program
 * @param selector a class, or {@code Class#method}
 * @param seconds how long a course's own test may take
 */
public record TestCode(Map<String, byte[]> classes, String selector, int seconds) {
  public TestCode(Map<String, byte[]> classes, String selector) {
    this(classes, selector, 0);
  }
}
