package lockmark.service.api;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import lockmark.service.course.Gradebook;
import lockmark.service.store.Policy;

/**
 * One extension in a list.
 *
 * @param inEffect whether it is later than the class's deadline
 */
public record ExtensionRow(String student, String name, String deadline, boolean inEffect) {

  public static List<ExtensionRow> of(
      Policy policy, Gradebook gradebook, LongFunction<String> time) {
    Long common = policy.deadline();
    return gradebook.rows().stream()
        .flatMap(
            row ->
                Stream.ofNullable(row.extension())
                    .map(
                        own ->
                            new ExtensionRow(
                                row.student().key(),
                                row.student().name(),
                                time.apply(own),
                                common != null && own > common)))
        .toList();
  }
}
