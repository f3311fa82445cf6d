package lockmark.export;

import lockmark.pipeline.Graded;
import lockmark.view.TerminalView;

/** The last line of the output, from which Autolab takes the score of the problem "Lockmark". */
public final class Autolab {
  private Autolab() {}

  /** Without a grade the line is not JSON, so Autolab stores no score. */
  public static String of(Graded graded) {
    Double score = graded.report().withoutHidden().score();
    return score == null
        ? Scores.NO_GRADE + "\n"
        : "{\"scores\": {\"Lockmark\": " + TerminalView.points(score) + "}}\n";
  }
}
