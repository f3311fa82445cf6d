package lockmark.adoption;

import java.util.Locale;
import lockmark.assignment.CourseTest;
import lockmark.protocol.result.Names;
import lockmark.view.TerminalView;

/**
 * What becomes of one of the project's tests.
 *
 * @param why in a few words, for the instructor
 */
public record Placement(CourseTest test, Sort sort, String why) {
  /** How a test is graded. */
  public enum Sort {
    /** Every schedule is tried. */
    SEARCHED,
    SAMPLED,
    /** It is searched or sampled; the code at hand fails it too early to tell which. */
    EXPLORED,
    REAL_JVM,
    TIMED,
    LEFT_OUT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace("_jvm", " JVM").replace('_', ' ');
    }
  }

  /** Its line under {@code tests}. One that is left out is a comment. */
  String yaml() {
    String points = TerminalView.points(test.points());
    String run = test.run() == CourseTest.Venue.EXPLORE ? "" : ", run: " + Names.of(test.run());
    String seconds =
        test.seconds() == CourseTest.USUAL_SECONDS ? "" : ", seconds: " + test.seconds();
    String line = test.name() + ": {points: " + points + run + seconds + "}";
    String remark = why.replaceAll("[\\s\\p{C}]+", " ");
    return switch (sort) {
      case SEARCHED, EXPLORED -> "  " + line;
      case SAMPLED -> "  " + line + "  # sampled";
      case REAL_JVM, TIMED -> "  " + line + "  # " + sort + ": " + remark;
      case LEFT_OUT -> "  # " + line + "  # left out: " + remark;
    };
  }
}
