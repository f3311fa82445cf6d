package lockmark.service.api;

import static java.util.Objects.requireNonNullElse;
import static lockmark.service.http.FormField.choice;
import static lockmark.service.http.Route.Access.SIGNED_IN;
import static lockmark.service.http.Route.Access.STAFF;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockmark.gradebook.Csv;
import lockmark.service.course.Course;
import lockmark.service.course.Gradebook;
import lockmark.service.course.OwnGrade;
import lockmark.service.course.Times;
import lockmark.service.course.Transcript;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.store.Attempt;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/** Grades across the course: a student's own, and everyone's for staff. */
public final class GradeRoutes {
  /** Few enough for one query's list of ids. */
  private static final int STUDENTS_AT_ONCE = 500;

  /**
   * A grade as its student knows it.
   *
   * @param score null while the attempt that counts has none
   * @param withheldPoints what the hidden extras are worth, while they are not in the score or its
   *     maximum
   */
  record MyGrade(
      String assignment,
      String title,
      @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double score,
      double maxScore,
      String verdict,
      Gradebook.State state,
      @Nullable String submission,
      long daysLate,
      double penaltyPercent,
      boolean overridden,
      String comment,
      boolean released,
      double withheldPoints,
      @Nullable String deadline,
      @Nullable String closes,
      @Nullable Long attemptsLeft) {

    static MyGrade of(OwnGrade grade, Times times) {
      Gradebook.Row row = grade.row();
      Attempt counted = row.standing().counted();
      return new MyGrade(
          grade.policy().id(),
          grade.assignment().title(),
          row.score(),
          row.maxScore(),
          row.verdict(),
          row.state(),
          counted == null ? null : counted.id(),
          row.standing().daysLate(),
          grade.penalty(),
          row.standing().override() != null,
          row.comment(),
          grade.policy().released(),
          grade.withheldPoints(),
          times.isoOrNull(grade.deadline()),
          times.isoOrNull(grade.closes()),
          grade.attemptsLeft());
    }
  }

  /** One student's line in the course's gradebook. */
  record TranscriptRow(
      String student,
      String name,
      Map<String, GradebookRoutes.GradeRow> grades,
      double total,
      double maxTotal) {
    static TranscriptRow of(Transcript transcript) {
      Map<String, GradebookRoutes.GradeRow> grades = new LinkedHashMap<>();
      transcript.grades().forEach((id, row) -> grades.put(id, GradebookRoutes.GradeRow.of(row)));
      return new TranscriptRow(
          transcript.student().key(),
          transcript.student().name(),
          grades,
          transcript.total(),
          transcript.maxTotal());
    }
  }

  private GradeRoutes() {}

  public static List<Route> routes() {
    return List.of(
        Route.get(
                "/api/grades",
                SIGNED_IN,
                "The caller's own grades as they count. Staff have none.",
                GradeRoutes::own)
            .givesList(MyGrade.class),
        Route.get(
                "/api/gradebook",
                STAFF,
                "Every student's grade in every published assignment.",
                GradeRoutes::gradebook,
                choice("format", "csv", "json"))
            .givesFile("text/csv")
            .givesList(TranscriptRow.class));
  }

  private static void own(Exchange x) {
    Times times = x.course.times();
    x.json(
        200,
        x.caller().isStaff()
            ? List.of()
            : OwnGrade.all(x.course, x.caller()).stream()
                .map(grade -> MyGrade.of(grade, times))
                .toList());
  }

  private static void gradebook(Exchange x) {
    boolean json = x.fields().choice("format").orElse("csv").equals("json");
    List<Transcript> all = x.course.database().read(() -> transcripts(x.course));
    if (json) {
      x.json(200, all.stream().map(TranscriptRow::of).toList());
      return;
    }
    List<String> header = new ArrayList<>(List.of("student", "name", "id"));
    all.stream().limit(1).forEach(first -> header.addAll(first.grades().keySet()));
    header.addAll(List.of("total", "max_total", "unsettled"));
    x.csv(
        "gradebook",
        Csv.text(Stream.concat(Stream.of(header), all.stream().map(GradeRoutes::cells)).toList()));
  }

  private static List<Transcript> transcripts(Course course) {
    List<Member> students =
        course.members().students().stream().filter(student -> !student.dropped()).toList();
    List<Transcript> all = new ArrayList<>();
    for (int from = 0; from < students.size(); from += STUDENTS_AT_ONCE) {
      all.addAll(
          Transcript.of(
              course, students.subList(from, Math.min(students.size(), from + STUDENTS_AT_ONCE))));
    }
    return all;
  }

  private static List<String> cells(Transcript transcript) {
    Member student = transcript.student();
    List<String> cells =
        new ArrayList<>(
            List.of(
                student.key(), student.name(), requireNonNullElse(student.asStudent().id(), "")));
    transcript.grades().values().forEach(row -> cells.add(Csv.number(row.score())));
    cells.addAll(
        List.of(
            Csv.number(transcript.total()),
            Csv.number(transcript.maxTotal()),
            String.join(" ", transcript.unsettled())));
    return cells;
  }
}
