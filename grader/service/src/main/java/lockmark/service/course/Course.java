package lockmark.service.course;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import lockmark.assignment.Assignment;
import lockmark.gradebook.Adjustment;
import lockmark.gradebook.Grade;
import lockmark.gradebook.Student;
import lockmark.report.Report;
import lockmark.service.store.Database;
import lockmark.service.store.People;
import lockmark.service.store.Policies;
import lockmark.service.store.Runners;
import lockmark.service.store.Submissions;
import lockmark.service.store.Submissions.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * The stores of one course. Grades are worked out when asked for, so a changed policy applies at
 * once.
 */
public record Course(
    People people, Submissions submissions, Policies policies, Runners runners, Shelf shelf) {
  private static final long DAY = TimeUnit.DAYS.toMillis(1);

  /** A student's grade, and the attempt that it comes from. */
  public record Standing(Grade grade, @Nullable Attempt counted) {}

  public static Course in(Database database) throws IOException {
    var policies = new Policies(database);
    return new Course(
        new People(database),
        new Submissions(database),
        policies,
        new Runners(database),
        new Shelf(policies));
  }

  public List<Standing> standings(Assignment assignment) {
    Policies.Policy policy =
        policies.find(assignment.id()).orElse(Policies.Policy.plain(assignment.id()));
    Map<String, List<Attempt>> attempts =
        submissions.of(assignment.id()).stream().collect(Collectors.groupingBy(Attempt::student));
    double most = assignment.maxScore();
    return people.students().stream()
        .map(
            member ->
                standing(policy, member, attempts.getOrDefault(member.student(), List.of()), most))
        .toList();
  }

  private Standing standing(
      Policies.Policy policy, People.Member member, List<Attempt> attempts, double most) {
    long deadline = policies.deadline(policy, member.student()).orElse(Long.MAX_VALUE);
    Function<Attempt, Optional<Double>> scoreOf =
        attempt -> {
          long daysLate =
              attempt.received() <= deadline ? 0 : (attempt.received() - deadline + DAY - 1) / DAY;
          return Optional.ofNullable(attempt.score())
              .map(
                  score ->
                      Report.round(
                          score
                              * (1
                                  - Math.min(policy.penaltyCap(), daysLate * policy.penaltyPerDay())
                                      / 100)));
        };
    Attempt counted =
        attempts.stream()
            .reduce(
                (earlier, later) ->
                    policy.best()
                            && scoreOf.apply(earlier).orElse(-1.0)
                                > scoreOf.apply(later).orElse(-1.0)
                        ? earlier
                        : later)
            .orElse(null);
    Optional<Double> earned = counted == null ? Optional.of(0.0) : scoreOf.apply(counted);
    Optional<Adjustment> override = policies.override(policy.id(), member.student());
    var grade =
        new Grade(
            new Student(member.student(), member.name(), member.platformId()),
            counted == null
                ? "missing"
                : Objects.requireNonNullElse(counted.verdict(), counted.status()),
            override.map(Adjustment::score).or(() -> earned).orElse(null),
            most,
            counted != null && counted.received() > deadline,
            "",
            counted == null ? Double.valueOf(0) : counted.score(),
            override.map(Adjustment::comment).orElse(""));
    return new Standing(grade, counted);
  }
}
