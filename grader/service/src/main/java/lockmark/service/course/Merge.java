package lockmark.service.course;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.gradebook.Adjustment;
import lockmark.gradebook.Person;
import lockmark.pages.Pages;
import lockmark.service.store.History;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;

/** Makes one student of two who are the same person. */
public record Merge(Course course, Member actor) {

  /**
   * Gives the first student's attempts, extensions, overrides and tokens to the second. The first
   * one's key and details go on naming the second.
   */
  public Member run(String student, String into) {
    return course.change(
        () -> {
          var enrolment = new Enrolment(course, actor);
          Member from = enrolment.find(student);
          Member to = enrolment.find(into);
          if (from.id().equals(to.id())) {
            throw Refusal.conflict(student + " and " + into + " are one student already");
          } else if (to.dropped() && !from.dropped()) {
            throw Refusal.conflict(
                to.describe() + " was dropped; restore them first, or merge the other way round");
          }
          List<String> assignments = course.policies().all().stream().map(Policy::id).toList();
          List<GradeSnapshot> grades =
              assignments.stream()
                  .flatMap(id -> Stream.of(from, to).map(one -> GradeSnapshot.of(course, id, one)))
                  .toList();
          // Attempts that come together for the first time are counted by the present rules.
          assignments.stream()
              .filter(
                  id ->
                      Stream.of(from, to)
                          .noneMatch(one -> course.submissions().of(id, one).isEmpty()))
              .forEach(id -> course.submissions().countAnew(id, to));
          List<String> moved = course.submissions().move(from, to);
          course
              .history()
              .add(
                  actor,
                  History.Kind.MERGE,
                  null,
                  to,
                  StudentDetails.of(from),
                  Map.of("into", to.key(), "submissions", moved));
          assignments.forEach(id -> moveAdjustments(id, from, to));
          course.tokens().move(from, to);
          course.requests().move(from, to);
          for (Member alias : course.members().everStudents()) {
            if (alias.id().equals(from.id()) || from.id().equals(alias.mergedInto())) {
              course.members().save(alias.withStatus(alias.dropped(), to.id()));
            }
          }
          grades.forEach(snapshot -> snapshot.recordChanges(actor));
          return enrolment.save(to, withGapsFilled(to, from));
        });
  }

  /** The later extension stands. Two different overrides are for staff to settle. */
  private void moveAdjustments(String assignment, Member from, Member to) {
    var adjustments = new Adjustments(course, actor, assignment);
    Optional<Long> extension = course.extensions().of(assignment, from);
    if (extension.isPresent()) {
      adjustments.saveExtension(from, null);
      adjustments.saveExtension(
          to,
          Math.max(extension.get(), course.extensions().of(assignment, to).orElse(Long.MIN_VALUE)));
    }
    Optional<Adjustment> override = course.overrides().of(assignment, from);
    if (override.isPresent()) {
      Adjustment kept = course.overrides().of(assignment, to).orElse(override.get());
      if (Double.compare(kept.score(), override.get().score()) != 0) {
        throw Refusal.conflict(
            "in %s, %s has an override of %s and %s one of %s; take one of them away first"
                .formatted(
                    assignment,
                    from.key(),
                    Pages.points(override.get().score()),
                    to.key(),
                    Pages.points(kept.score())));
      }
      adjustments.saveOverride(from, null);
      adjustments.saveOverride(to, kept);
    }
  }

  private static Member withGapsFilled(Member to, Member from) {
    Person filled = to.asPerson().orElse(from.asPerson());
    String name =
        to.name().equals(to.key()) && !from.name().equals(from.key()) ? from.name() : to.name();
    return to.withDetails(
        new Person(filled.id(), filled.sisId(), filled.login(), filled.email(), name),
        to.legacyId() != null || filled.id() != null ? to.legacyId() : from.legacyId());
  }
}
