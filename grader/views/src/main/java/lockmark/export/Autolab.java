package lockmark.export;

import lockmark.pipeline.Graded;
import lockmark.view.TerminalView;

/** The last line of the output, from which Autolab takes the score of the problem "Lockmark". */
public final class Autolab {
  private Autolab() {}

  /**
   * Without a grade the score is null, which Autolab stores as a blank. For a last line that it
   * cannot parse it would store a 0, and release it.
   */
  public static String of(Graded graded) {
    Double score = graded.report().withoutHidden().score();
    return (score == null ? Scores.NO_GRADE + "\n" : "")
        + "{\"scores\": {\"Lockmark\": "
        + (score == null ? "null" : TerminalView.points(score))
        + "}}\n";
  }
}
