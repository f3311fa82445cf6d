package lockmark.benchmark.term;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.assignment.Sample;
import lockmark.gradebook.Person;
import lockmark.intake.Upload;
import lockmark.launcher.SandboxPool;
import lockmark.pipeline.Grader;
import lockmark.pipeline.HandIn;
import lockmark.pipeline.Options;
import lockmark.report.Report;
import lockmark.service.Service;
import lockmark.service.course.Adjustments;
import lockmark.service.course.Appeals;
import lockmark.service.course.Course;
import lockmark.service.course.Enrolment;
import lockmark.service.course.Publishing;
import lockmark.service.course.Results;
import lockmark.service.store.Attempt;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import lockmark.service.store.Submissions;

/**
 * A course whose attempts are the catalog's samples, with the reports that they really get.
 *
 * @param tokens the students', in the order of their keys
 * @param attempts the first student's at the first assignment
 */
public record MadeUpTerm(List<String> assignments, List<String> tokens, List<String> attempts) {
  private static final List<String> ASSIGNMENTS =
      List.of(
          "peterson-lock",
          "tas-lock",
          "ticket-lock",
          "cas-counter",
          "locked-counter",
          "semaphore",
          "bounded-buffer",
          "treiber-stack",
          "coarse-list",
          "clh-lock");

  private record Example(Upload file, Report report) {}

  static String key(int student) {
    return String.format(Locale.ROOT, "s%04d", student);
  }

  /** Writes it straight to the database, since grading every attempt would take an hour. */
  public static MadeUpTerm store(String database, int students, int assignments, int attempts)
      throws IOException {
    try (var service = new Service(database, Clock.systemUTC())) {
      Course course = service.courses().first();
      Member instructor = course.members().current(Member.OWNER);
      var term =
          new MadeUpTerm(
              ASSIGNMENTS.subList(0, Math.min(assignments, ASSIGNMENTS.size())),
              new ArrayList<>(),
              new ArrayList<>());
      List<Member> members =
          course.change(
              () ->
                  IntStream.range(0, students)
                      .mapToObj(
                          i ->
                              new Enrolment(course, instructor)
                                  .save(
                                      null,
                                      course
                                          .members()
                                          .draft(Member.Role.STUDENT, key(i))
                                          .withDetails(
                                              new Person(
                                                  "1" + i,
                                                  key(i),
                                                  key(i) + "@uni.example",
                                                  "Student Number " + i),
                                              null)))
                      .toList());
      course.change(
          () -> term.tokens().addAll(members.stream().map(course.tokens()::issue).toList()));
      var publishing = new Publishing(course, instructor);
      publishing.setTimeZone(ZoneId.of("Europe/Berlin"));
      var random = new Random(1);
      for (String id : term.assignments()) {
        long deadline =
            course.clock().millis()
                - Duration.ofDays(7L * (term.assignments().indexOf(id) + 1)).toMillis();
        publishing.publish(
            id,
            null,
            old ->
                new Policy(
                    id, true, 0, deadline, 10, 50, false, true, false, null, null, null, true));
        List<Example> examples = attempts == 0 ? List.of() : examples(id);
        for (int round = 0; round < attempts; round++) {
          long start = deadline - Duration.ofDays(attempts - round).toMillis();
          course.change(
              () ->
                  members.stream()
                      .map(
                          student ->
                              handIn(
                                  course,
                                  id,
                                  student,
                                  examples.get(random.nextInt(examples.size())),
                                  start + random.nextInt(90_000_000)))
                      .toList());
        }
        if (attempts > 0) {
          course.change(() -> adjust(course, instructor, id, members, deadline));
        }
      }
      course
          .submissions()
          .of(term.assignments().get(0), members.get(0))
          .forEach(attempt -> term.attempts().add(attempt.id()));
      return term;
    }
  }

  private static List<Example> examples(String id) throws IOException {
    Assignment assignment = Catalog.installed().find(id);
    var grader = new Grader(assignment);
    SandboxPool.keepWarm();
    List<Example> examples = new ArrayList<>();
    for (Upload file : files(assignment)) {
      examples.add(
          new Example(
              file,
              grader
                  .grade(
                      HandIn.of(List.of(file)),
                      Options.of(true, null).withHidden(true),
                      stage -> {})
                  .report()));
    }
    return examples;
  }

  /** The samples that are one file, right and wrong. */
  static List<Upload> files(Assignment assignment) throws IOException {
    List<Upload> files = new ArrayList<>();
    for (Sample sample : Sample.of(assignment)) {
      if (Files.isRegularFile(sample.path())) {
        files.add(new Upload("Solution.java", Files.readAllBytes(sample.path())));
      }
    }
    return files;
  }

  private static Attempt handIn(
      Course course, String id, Member student, Example example, long when) {
    return Results.store(
        course,
        course
            .submissions()
            .add(student, new Submissions.Arrival(id, student, example.file(), false, null, when)),
        example.report(),
        false);
  }

  /**
   * One student in twenty has an extension, another an override, and one in a hundred a request.
   */
  private static String adjust(
      Course course, Member instructor, String id, List<Member> students, long deadline) {
    var adjustments = new Adjustments(course, instructor, id);
    for (int i = 0; i + 1 < students.size(); i += 20) {
      adjustments.extend(key(i), deadline + Duration.ofDays(2).toMillis());
      adjustments.override(key(i + 1), 80.0, "after an oral exam");
      if (i % 100 == 0) {
        new Appeals(course, students.get(i)).ask(id, "Please look at this again.");
      }
    }
    return id;
  }
}
