package lockmark.export;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.report.Verdict;

/** PrairieLearn's {@code results.json}, all of which the student sees. */
public final class PrairieLearn {
  private PrairieLearn() {}

  public static String of(Graded whole) {
    Graded graded = Item.forStudents(whole);
    Report report = graded.report();
    ObjectNode result = Scores.object();
    if (report.score() == null) {
      return ungradable(Scores.NO_GRADE);
    }
    List<Item> items = Scores.items(graded);
    if (report.eachPart().stream().allMatch(part -> part.binding() == null)
        && report.score() == 0) {
      return ungradable(
          items.stream()
              .filter(item -> item.status() == Status.FAILED)
              .map(item -> Scores.text(item, items))
              .collect(joining("\n")));
    }
    double unweighted = report.verdict() == Verdict.PASS ? 1 : 0;
    result
        .put("gradable", true)
        .put("score", report.maxScore() == 0 ? unweighted : report.score() / report.maxScore())
        .put("message", Scores.headline(report));
    ArrayNode tests = result.putArray("tests");
    for (Item item : items) {
      tests
          .addObject()
          .put("name", item.name())
          .put("description", item.status().toString())
          .put("points", item.points())
          .put("max_points", item.maxPoints())
          .put("output", Scores.text(item, items));
    }
    return ReportJson.write(result);
  }

  /** Gives no score, and uses up no attempt. */
  private static String ungradable(String why) {
    return ReportJson.write(Scores.object().put("gradable", false).put("format_errors", why));
  }
}
