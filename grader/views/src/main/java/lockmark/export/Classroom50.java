package lockmark.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lockmark.pipeline.Graded;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import org.jspecify.annotations.Nullable;

/** Classroom 50's {@code result.json}, which takes whole points only. */
public final class Classroom50 {
  private static final Map<String, String> VARIABLES =
      new TreeMap<>(
          Map.of(
              "classroom", "CLASSROOM",
              "assignment", "ASSIGNMENT",
              "submission", "SUBMISSION_TAG",
              "commit", "COMMIT_URL",
              "release", "RELEASE_URL",
              "review", "REVIEW_URL"));

  private Classroom50() {}

  public static String of(Graded whole, Map<String, String> environment, Instant now) {
    Graded graded = Item.forStudents(whole);
    Report report = graded.report();
    ObjectNode result = Scores.object().put("schema", "classroom50/result/v1");
    VARIABLES.forEach((field, name) -> result.put(field, environment.getOrDefault(name, "")));
    result.put("datetime", now.truncatedTo(ChronoUnit.SECONDS).toString());
    if (report.score() == null) {
      return ReportJson.write(result.put("error", Scores.NO_GRADE));
    }
    List<Item> items = Scores.items(graded);
    long[] most = whole(items.stream().mapToDouble(Item::maxPoints).toArray(), null);
    long[] points = whole(items.stream().mapToDouble(Item::points).toArray(), most);
    result.put("score", Arrays.stream(points).sum()).put("max-score", Arrays.stream(most).sum());
    ArrayNode tests = result.putArray("tests");
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      tests
          .addObject()
          .put("test-name", item.name())
          .put("passed", item.countsAsPassed())
          .put("score", points[i])
          .put("max-score", most[i])
          .put("output", Scores.text(item, items));
    }
    return ReportJson.write(result);
  }

  /** Rounds by largest remainder, so that the parts add up to the rounded sum. */
  private static long[] whole(double[] exact, long @Nullable [] most) {
    long[] parts = Arrays.stream(exact).mapToLong(value -> (long) value).toArray();
    long missing =
        Math.round(Report.round(Arrays.stream(exact).sum())) - Arrays.stream(parts).sum();
    for (; missing > 0; missing--) {
      IntStream.range(0, parts.length)
          .filter(i -> most == null || parts[i] < most[i])
          .boxed()
          .max(Comparator.comparingDouble(i -> exact[i] - parts[i]))
          .ifPresent(i -> parts[i]++);
    }
    return parts;
  }
}
