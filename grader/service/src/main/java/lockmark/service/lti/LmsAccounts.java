package lockmark.service.lti;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lockmark.gradebook.Person;
import lockmark.service.course.Course;
import lockmark.service.course.Enrolment;
import lockmark.service.course.Refusal;
import lockmark.service.course.Staff;
import lockmark.service.course.StudentKeys;
import lockmark.service.store.History;
import lockmark.service.store.LmsTables;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/** Gives an LMS's users their accounts in the course that is connected to theirs. */
public record LmsAccounts(Course course) {

  /**
   * What reading the LMS's roster did. Students are given by their keys.
   *
   * @param matched those who were in the course, and are now known to the LMS too
   * @param notListed enrolled here, and not there
   */
  public record Synced(
      int listed,
      List<String> added,
      List<String> matched,
      List<String> notListed,
      List<String> dropped,
      List<String> warnings) {}

  public void connect(Member actor, LmsTables.Tie tie) {
    course.change(
        () -> {
          Optional<LmsTables.Tie> old = course.lms().tie();
          if (old.isPresent()) {
            throw Refusal.conflict(
                "that course is connected to "
                    + old.get().title()
                    + " already; disconnect it on its LMS page first");
          }
          course.lms().save(tie);
          course
              .history()
              .add(actor, History.Kind.LMS, null, null, null, Map.of("connected", tie.title()));
          return tie;
        });
  }

  public void disconnect(Member actor) {
    course.change(
        () -> {
          LmsTables.Tie tie =
              course
                  .lms()
                  .tie()
                  .orElseThrow(() -> Refusal.conflict("this course is not connected to an LMS"));
          course.lms().untie();
          course
              .history()
              .add(actor, History.Kind.LMS, null, null, Map.of("connected", tie.title()), null);
          return tie;
        });
  }

  /**
   * The account of whoever has launched, which is made if they are new. Their role is the LMS's.
   */
  public Member admit(Launch launch) {
    Member.Role role = launch.user().role();
    if (role == null) {
      throw Refusal.forbidden("the LMS lists you neither as a student nor as staff of this course");
    }
    Member member =
        course.change(
            () -> {
              remember(launch);
              return role == Member.Role.STUDENT
                  ? student(launch.user())
                  : staff(launch.user(), role);
            });
    if (member.dropped()) {
      throw Refusal.forbidden(
          "you are no longer on this course's roster in Lockmark; an instructor can restore you");
    }
    return member;
  }

  /** Of two links to one assignment, the grades go to the one that staff opened last. */
  private void remember(Launch launch) {
    LmsTables.Tie old =
        course
            .lms()
            .tie()
            .orElseThrow(() -> Refusal.conflict("this course has just been disconnected"));
    LmsTables.Tie told = launch.tie();
    course
        .lms()
        .save(
            new LmsTables.Tie(
                old.lms(),
                old.context(),
                told.title(),
                told.membersUrl() != null ? told.membersUrl() : old.membersUrl(),
                told.lineItemsUrl() != null ? told.lineItemsUrl() : old.lineItemsUrl()));
    String assignment = launch.assignment();
    if (assignment != null
        && launch.column() != null
        && (launch.user().role() != Member.Role.STUDENT
            || course.lms().column(assignment).isEmpty())) {
      course.lms().setColumn(assignment, launch.column());
    }
  }

  private Member student(LmsUser user) {
    return course
        .lms()
        .person(user.subject(), false)
        .map(course.members()::current)
        .orElseGet(
            () ->
                enrol(
                    null,
                    user,
                    new LmsMatching(course).claim(user.person()).orElse(null),
                    new StudentKeys(course.members().everStudents())));
  }

  /** Without an actor, the history names the student themselves. */
  private Member enrol(
      @Nullable Member actor, LmsUser user, @Nullable Member match, StudentKeys keys) {
    Member student;
    if (match == null) {
      student =
          course
              .members()
              .draft(Member.Role.STUDENT, keys.claim(user.person()))
              .withDetails(user.person(), null);
    } else {
      Person known = match.asPerson();
      String name = match.name().equals(match.key()) ? "" : match.name();
      String id = known.id() != null ? known.id() : match.legacyId();
      // The id that the gradebook shows stays as it is.
      Person filled =
          new Person(id, known.sisId(), known.login(), known.email(), name).orElse(user.person());
      student =
          match.withDetails(
              new Person(
                  match.legacyId() != null ? known.id() : filled.id(),
                  filled.sisId(),
                  filled.login(),
                  filled.email(),
                  filled.name()),
              match.legacyId());
    }
    new Enrolment(course, requireNonNullElse(actor, student)).save(match, student);
    course.lms().addUser(user.subject(), student);
    return student;
  }

  private Member staff(LmsUser user, Member.Role role) {
    Member known =
        course.lms().person(user.subject(), true).map(course.members()::current).orElse(null);
    if (known != null) {
      return known.role() == role
          ? known
          : new Staff(course, known).save(known, known.withRole(role));
    }
    Member added = new Staff(course, null).add(user.person(), role);
    course.lms().addUser(user.subject(), added);
    return added;
  }

  /**
   * Adds all of the listed students or none.
   *
   * @param dropUnlisted only those whom the LMS has known are dropped, so a guest stays
   */
  public Synced sync(Member actor, List<LmsUser> listed, boolean dropUnlisted) {
    return course.change(
        () -> {
          Map<String, String> known =
              course.lms().students().stream()
                  .collect(toMap(LmsTables.User::subject, LmsTables.User::person));
          var matching = new LmsMatching(course);
          var keys = new StudentKeys(course.members().everStudents());
          var synced =
              new Synced(
                  listed.size(),
                  new ArrayList<>(),
                  new ArrayList<>(),
                  new ArrayList<>(),
                  new ArrayList<>(),
                  new ArrayList<>());
          Set<String> present = new HashSet<>();
          for (LmsUser user : listed) {
            String id = known.get(user.subject());
            if (id == null) {
              Member match = matching.claim(user.person()).orElse(null);
              Member student = enrol(actor, user, match, keys);
              (match == null ? synced.added() : synced.matched()).add(student.key());
              id = student.id();
            }
            present.add(id);
          }
          settleTheRest(
              actor, synced, present, dropUnlisted ? Set.copyOf(known.values()) : Set.of());
          return synced;
        });
  }

  private void settleTheRest(
      Member actor, Synced synced, Set<String> present, Set<String> droppable) {
    List<Member> students = course.members().students();
    for (Member student : students) {
      if (present.contains(student.id()) && student.dropped()) {
        synced.warnings().add(student.describe() + " is listed, but stays dropped until restored");
      } else if (!present.contains(student.id()) && !student.dropped()) {
        synced.notListed().add(student.key());
        if (droppable.contains(student.id())) {
          new Enrolment(course, actor).save(student, student.withStatus(true, null));
          synced.dropped().add(student.key());
        }
        students.stream()
            .filter(
                other ->
                    other.name().equalsIgnoreCase(student.name()) && present.contains(other.id()))
            .forEach(
                other ->
                    synced
                        .warnings()
                        .add(
                            other.describe()
                                + " has the name of "
                                + student.key()
                                + ", who is not listed; if they are one person, merge them"));
      }
    }
  }
}
