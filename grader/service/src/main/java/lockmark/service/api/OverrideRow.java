package lockmark.service.api;

import java.util.List;
import java.util.stream.Stream;
import lockmark.service.course.Gradebook;

/** One override in a list. */
public record OverrideRow(
    String student, String name, double score, String comment, boolean aboveMaximum) {

  public static List<OverrideRow> of(Gradebook gradebook) {
    return gradebook.rows().stream()
        .flatMap(
            row ->
                Stream.ofNullable(row.standing().override())
                    .map(
                        override ->
                            new OverrideRow(
                                row.student().key(),
                                row.student().name(),
                                override.score(),
                                override.comment(),
                                override.score() > row.maxScore())))
        .toList();
  }
}
