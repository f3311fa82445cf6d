package lockmark.protocol;

import java.util.List;
import java.util.Map;

/**
 * What a course's own project adds to a submission whose grade comes from the course's tests.
 *
 * @param classes the binary names of the tests, their helpers and the supplied classes
 * @param resources what the code finds on its class path, by path
 * @param jars whole libraries, for a run on the real JVM; the machine gets {@link
 *     Program#libraries}
 * @param usable the binary names of the libraries' classes that the student's code may name
 * @param untouched the student's classes that are as the course handed them out
 */
public record CourseCode(
    List<String> classes,
    Map<String, byte[]> resources,
    List<byte[]> jars,
    List<String> usable,
    List<String> untouched) {
  /**
   * How the explorer begins to say that a test or a library, not the student, needs the real JVM.
   */
  public static final String NEEDS_JVM = "the course's use of ";

  /** Whether the course wrote the class, so that it may use more of the JDK than a student may. */
  public boolean trusts(String binaryName) {
    return classes.contains(binaryName) || untouched.contains(binaryName);
  }
}
