package lockmark.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import lockmark.pipeline.Graded;
import lockmark.report.Report;
import lockmark.report.ReportJson;

/** Gradescope's {@code results.json}. Hidden extras show once the grades are published. */
public final class Gradescope {
  private Gradescope() {}

  public static String of(Graded graded) {
    Report report = graded.report();
    ObjectNode result = Scores.object().put("output_format", "text");
    result.put("stdout_visibility", "hidden");
    if (report.score() == null) {
      // With neither a score nor tests, Gradescope reports that the autograder failed.
      return ReportJson.write(result.put("output", Scores.NO_GRADE));
    }
    result.put("score", report.score()).put("output", Scores.headline(report.withoutHidden()));
    ArrayNode tests = result.put("test_output_format", "text").putArray("tests");
    List<Item> items = Scores.items(graded);
    for (Item item : items) {
      tests
          .addObject()
          .put("name", item.name())
          .put("score", item.points())
          .put("max_score", item.maxPoints())
          .put("status", item.countsAsPassed() ? "passed" : "failed")
          .put("output", Scores.text(item, items))
          .put("visibility", item.hidden() ? "after_published" : "visible");
    }
    return ReportJson.write(result);
  }
}
