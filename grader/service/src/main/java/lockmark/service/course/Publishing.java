package lockmark.service.course;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import lockmark.assignment.Assignment;
import lockmark.gradebook.Adjustment;
import lockmark.service.store.History;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import org.jspecify.annotations.Nullable;

/** What the instructor changes for the whole class. */
public record Publishing(Course course, Member actor) {
  /**
   * What publishing did.
   *
   * @param queued how many submissions will be graded again
   */
  public record Published(Policy policy, int queued, List<String> warnings) {}

  /** A policy as the history shows it. */
  record Entry(
      int revision,
      @Nullable String deadline,
      double penaltyPerDay,
      double penaltyCap,
      String attempt,
      String stages,
      boolean draft,
      @Nullable String opens,
      @Nullable String closes,
      @Nullable Integer maxAttempts) {}

  /**
   * Publishes an assignment, or changes one. Another archive, or other stages, begin a regrade.
   *
   * @param archive null keeps the assignment as it is
   * @param change makes the new policy from the stored one
   */
  public Published publish(String id, byte @Nullable [] archive, UnaryOperator<Policy> change) {
    if (archive == null) {
      course.assignments().requireExists(id);
    } else {
      course.assignments().read(id, archive);
    }
    return course.change(
        () -> {
          Policy old = course.policies().of(id);
          byte[] replacement =
              Arrays.equals(archive, course.policies().archive(old).orElse(null)) ? null : archive;
          Policy policy =
              change.apply(old).publishedAt(old.revision() + (replacement == null ? 0 : 1));
          requireDatesInOrder(policy);
          var grades = GradeSnapshot.ofAll(course, id);
          course.policies().save(policy);
          course
              .history()
              .add(
                  actor,
                  History.Kind.ASSIGNMENT,
                  id,
                  null,
                  old.isPlanned() ? entry(old) : null,
                  entry(policy));
          if (!policy.countsLike(old)) {
            course.submissions().countAnew(id);
          }
          int queued = 0;
          List<String> warnings = new ArrayList<>();
          if (replacement != null) {
            course.policies().addArchive(policy, replacement);
            Assignment assignment = course.assignments().read(id, replacement);
            warnings.addAll(AssignmentCache.warnings(assignment));
            warnings.addAll(overridesAbove(id, assignment.maxScore()));
            queued = reopen(id, null);
          } else if (policy.quick() != old.quick()) {
            course.assignments().load(policy);
            queued = reopen(id, null);
          }
          grades.recordChanges(actor);
          Long deadline = policy.deadline();
          if (deadline != null
              && !deadline.equals(old.deadline())
              && deadline < course.clock().millis()) {
            warnings.add("the deadline, " + course.times().words(deadline) + ", has passed");
          }
          return new Published(policy, queued, warnings);
        });
  }

  private List<String> overridesAbove(String id, double most) {
    Map<String, Adjustment> overrides = course.overrides().of(id);
    List<String> warnings = new ArrayList<>();
    for (Member student : course.members().students()) {
      Adjustment override = overrides.get(student.id());
      if (override != null && override.score() > most) {
        warnings.add(Adjustments.aboveMaximum(student, override.score(), most));
      }
    }
    return warnings;
  }

  private Entry entry(Policy policy) {
    return new Entry(
        policy.revision(),
        course.times().isoOrNull(policy.deadline()),
        policy.penaltyPerDay(),
        policy.penaltyCap(),
        policy.attempt(),
        policy.stages(),
        policy.draft(),
        course.times().isoOrNull(policy.opens()),
        course.times().isoOrNull(policy.closes()),
        policy.maxAttempts());
  }

  private static void requireDatesInOrder(Policy policy) {
    long opens = requireNonNullElse(policy.opens(), Long.MIN_VALUE);
    long closes = requireNonNullElse(policy.closes(), Long.MAX_VALUE);
    Long deadline = policy.deadline();
    if (deadline != null && closes < deadline) {
      throw Refusal.invalid("the assignment would close before its deadline; move both")
          .about("closes");
    } else if (opens >= requireNonNullElse(deadline, closes)) {
      throw Refusal.invalid("the assignment must open before it is due, and before it closes")
          .about("opens");
    }
  }

  /** Releases the grades, or takes that back. Gives the warnings. */
  public List<String> release(String id, boolean released) {
    return course.change(
        () -> {
          Policy old = course.policies().of(id);
          if (!old.published()) {
            throw Refusal.conflict(id + " is not published, so it has no grades to release");
          }
          course.policies().save(old.withReleased(released));
          course
              .history()
              .add(
                  actor,
                  History.Kind.RELEASE,
                  id,
                  null,
                  Map.of("released", old.released()),
                  Map.of("released", released));
          Long closes = old.closes();
          long now = course.clock().millis();
          boolean open =
              closes == null
                  || closes >= now
                  || course.extensions().of(id).values().stream().anyMatch(time -> time >= now);
          return released && open && course.assignments().summary(old).hiddenPoints() > 0
              ? List.of("students can still hand in, and now see the results of the hidden tests")
              : List.of();
        });
  }

  public void setTitle(String title) {
    course.change(
        () -> {
          course
              .history()
              .add(
                  actor,
                  History.Kind.COURSE,
                  null,
                  null,
                  Map.of("title", course.title()),
                  Map.of("title", title));
          course.settings().setTitle(title);
          return title;
        });
  }

  /**
   * Gives how many submissions will be graded again. An assignment that cannot be read is refused,
   * since every grade would be replaced by an error.
   *
   * @param name a student; null for the whole class
   */
  public int regrade(String id, @Nullable String name) {
    return course.change(
        () -> {
          course.assignments().load(course.policies().of(id));
          Member student = name == null ? null : new Enrolment(course, actor).find(name);
          var grades =
              student == null
                  ? GradeSnapshot.ofAll(course, id)
                  : GradeSnapshot.of(course, id, student);
          int queued = reopen(id, student);
          grades.recordChanges(actor);
          return queued;
        });
  }

  private int reopen(String id, @Nullable Member student) {
    int queued = course.submissions().reopen(id, student);
    if (queued > 0) {
      course
          .history()
          .add(actor, History.Kind.REGRADE, id, student, null, Map.of("queued", queued));
    }
    return queued;
  }

  /** Deadlines stay at the same moments. Gives the warnings. */
  public List<String> setTimeZone(ZoneId zone) {
    return course.change(
        () -> {
          ZoneId old = course.times().chosen();
          if (Objects.equals(old, zone)) {
            return List.of();
          }
          List<Policy> dated =
              course.policies().all().stream().filter(policy -> policy.deadline() != null).toList();
          List<GradeSnapshot> grades =
              dated.stream().map(policy -> GradeSnapshot.ofAll(course, policy.id())).toList();
          course.settings().setTimeZone(zone);
          course
              .history()
              .add(
                  actor,
                  History.Kind.COURSE,
                  null,
                  null,
                  old == null ? null : Map.of("timeZone", old.getId()),
                  Map.of("timeZone", zone.getId()));
          grades.forEach(snapshot -> snapshot.recordChanges(actor));
          return dated.stream()
              .map(
                  policy ->
                      "the deadline of %s has not moved, and now reads %s"
                          .formatted(
                              policy.id(),
                              new Times(zone).words(Objects.requireNonNull(policy.deadline()))))
              .toList();
        });
  }
}
