package lockmark.service.lti;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has become of one assignment's grades.
 *
 * @param problem why none can be sent, if that is so
 * @param arrived how many the LMS has as they are now
 * @param waiting how many have yet to be tried
 */
public record Delivery(
    String assignment,
    boolean released,
    @Nullable String problem,
    int arrived,
    int waiting,
    List<Undelivered> undelivered) {

  /** A grade that the LMS does not have, and why. The student is given by their key. */
  public record Undelivered(String student, String problem) {}
}
