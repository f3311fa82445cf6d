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
    Map<String, List<Attempt>> attempts =
        course.submissions().of(assignment).stream().collect(groupingBy(Attempt::student));
    Map<String, Long> extensions = course.extensions().of(assignment);
    Map<String, Adjustment> overrides = course.overrides().of(assignment);
    return course.members().students().stream()
        .map(
            student ->
                new Work(
                    student,
                    attempts.getOrDefault(student.id(), List.of()),
                    extensions.get(student.id()),
                    overrides.get(student.id())))
        .toList();
  }

  Standing standing(Scoring scoring) {
    return scoring.standing(attempts, extension, override);
  }
}
