package lockmark.service.course;

import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/**
 * A student as answers and the history show them.
 *
 * @param id the gradebook's: the roster's id, or for want of one the login or the address
 */
public record StudentDetails(
    String key,
    String name,
    @Nullable String id,
    @Nullable String sisId,
    @Nullable String login,
    @Nullable String email,
    boolean dropped) {

  public static StudentDetails of(Member student) {
    return new StudentDetails(
        student.key(),
        student.name(),
        student.asStudent().id(),
        student.sisId(),
        student.login(),
        student.email(),
        student.dropped());
  }
}
