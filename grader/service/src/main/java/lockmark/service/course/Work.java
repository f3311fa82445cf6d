package lockmark.service.course;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import lockmark.gradebook.Adjustment;
import lockmark.service.store.Attempt;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/** All that is stored about one student in one assignment. */
record Work(
    Member student,
    List<Attempt> attempts,
    @Nullable Long extension,
    @Nullable Adjustment override) {

  static Work of(Course course, String assignment, Member student) {
    return new Work(
        student,
        course.submissions().of(assignment, student),
        course.extensions().of(assignment, student).orElse(null),
        course.overrides().of(assignment, student).orElse(null));
  }

  /** That of every student, dropped ones too, in the order of their keys. */
  static List<Work> ofAll(Course course, String assignment) {
    return of(course, assignment, course.members().students(), course.submissions().of(assignment));
  }

  /** That of some students, whose attempts at the assignment have been read. */
  static List<Work> of(Course course, String assignment, List<Member> students, List<Attempt> all) {
    Map<String, List<Attempt>> attempts = all.stream().collect(groupingBy(Attempt::student));
    Map<String, Long> extensions = course.extensions().of(assignment);
    Map<String, Adjustment> overrides = course.overrides().of(assignment);
    return students.stream()
        .map(
            student ->
                new Work(
                    student,
                    attempts.getOrDefault(student.id(), List.of()),
                    extensions.get(student.id()),
                    overrides.get(student.id())))
        .toList();
  }

  /** What the student may know of it before the grades are released. */
  Work beforeRelease() {
    return new Work(
        student,
        attempts.stream().map(Attempt::beforeRelease).toList(),
        extension,
        override == null ? null : new Adjustment(override.score(), ""));
  }

  Standing standing(Scoring scoring) {
    return scoring.standing(attempts, extension, override);
  }
}
