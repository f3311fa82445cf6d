package lockmark.service.api;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import lockmark.service.course.Disclosure;
import lockmark.service.http.Exchange;
import lockmark.service.store.Attempt;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/**
 * One submission in a list, as its reader may see it.
 *
 * @param isFinal whether no more grading is to come
 */
public record AttemptRow(
    String id,
    String student,
    String received,
    String status,
    @JsonProperty("final") boolean isFinal,
    @Nullable String verdict,
    @Nullable Double score) {

  /** The oldest first. */
  static List<AttemptRow> of(Exchange x, String assignment, LongFunction<String> time) {
    Disclosure disclosure = x.disclosure(assignment);
    Member caller = x.caller();
    return x.course
        .database()
        .read(
            () -> {
              Map<String, String> keys =
                  (caller.isStaff() ? x.course.members().students() : List.of(caller))
                      .stream().collect(toMap(Member::id, Member::key));
              List<Attempt> attempts =
                  caller.isStaff()
                      ? x.course.submissions().of(assignment)
                      : x.course.submissions().of(assignment, caller);
              return attempts.stream()
                  .map(
                      attempt ->
                          of(
                              disclosure.attempt(attempt),
                              String.valueOf(keys.get(attempt.student())),
                              time,
                              caller.isStaff()))
                  .toList();
            });
  }

  private static AttemptRow of(
      Attempt attempt, String student, LongFunction<String> time, boolean staff) {
    boolean shown = staff || attempt.isAnswered();
    return new AttemptRow(
        attempt.id(),
        student,
        time.apply(attempt.received()),
        attempt.shownStatus(),
        attempt.isFinal(),
        shown ? attempt.verdict() : null,
        shown ? attempt.score() : null);
  }
}
