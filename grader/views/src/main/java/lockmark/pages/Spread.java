package lockmark.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lockmark.report.Report;

/**
 * How a class scored. Those who handed in nothing or have no grade are left out.
 *
 * @param graded how many are counted; the other figures but the maximum mean nothing if none is
 */
public record Spread(int graded, double mean, double median, double highest, double maxScore) {

  static Spread of(List<ClassRow> rows) {
    double[] scores =
        rows.stream()
            .filter(row -> row.link() != null)
            .map(ClassRow::score)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    double most = rows.stream().mapToDouble(ClassRow::maxScore).max().orElse(0);
    int count = scores.length;
    return count == 0
        ? new Spread(0, 0, 0, 0, most)
        : new Spread(
            count,
            Report.round(Arrays.stream(scores).sum() / count),
            Report.round((scores[(count - 1) / 2] + scores[count / 2]) / 2),
            scores[count - 1],
            most);
  }
}
