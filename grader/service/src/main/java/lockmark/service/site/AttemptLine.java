package lockmark.service.site;

import java.util.ArrayList;
import java.util.List;
import lockmark.service.course.Gradebook;
import lockmark.service.queue.Jobs;
import lockmark.service.store.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * One of a student's attempts in a list.
 *
 * @param number counted from 1
 * @param place in the queue, while it waits there
 */
public record AttemptLine(int number, Attempt attempt, boolean counts, @Nullable Long place) {

  /** The latest first. */
  static List<AttemptLine> of(List<Attempt> attempts, Gradebook.Row row, Jobs jobs) {
    Attempt counted = row.standing().counted();
    List<AttemptLine> lines = new ArrayList<>();
    for (Attempt attempt : attempts) {
      lines.add(
          0,
          new AttemptLine(
              lines.size() + 1,
              attempt,
              counted != null && counted.id().equals(attempt.id()),
              jobs.placeOf(attempt).orElse(null)));
    }
    return lines;
  }

  /** What the page's script compares with the route's answer, to see whether there is news. */
  public String stage() {
    return attempt.isAnswered() ? "quick" : "waiting";
  }

  /** The script keeps this up to date. */
  public String progress() {
    return place == null ? "being graded" : "number " + place + " in the queue";
  }
}
