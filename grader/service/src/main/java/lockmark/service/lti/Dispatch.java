package lockmark.service.lti;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lockmark.service.course.Course;
import lockmark.service.course.Gradebook;
import lockmark.service.course.Scoring;
import lockmark.service.store.Attempt;
import lockmark.service.store.LmsRegistry;
import lockmark.service.store.LmsTables;
import lockmark.service.store.Policy;
import lockmark.text.Sha256;
import org.jspecify.annotations.Nullable;

/** One try at making the LMS's gradebook equal to a course's. */
final class Dispatch {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(10);
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  private final Course course;
  private final LmsTables.Tie tie;
  private final LmsRegistry.Lms lms;
  private final LmsClient client;
  private final Map<String, List<String>> subjects;

  /** Once the LMS itself has failed, the other grades wait for the next try. */
  private boolean away;

  private long nextDue = Long.MAX_VALUE;

  Dispatch(Course course, LmsTables.Tie tie, LmsRegistry.Lms lms, LmsClient client) {
    this.course = course;
    this.tie = tie;
    this.lms = lms;
    this.client = client;
    subjects =
        course.lms().students().stream()
            .collect(
                groupingBy(
                    LmsTables.User::person,
                    Collectors.mapping(LmsTables.User::subject, Collectors.toList())));
  }

  /** When something that was left undone may be tried again. */
  long nextDue() {
    return away ? course.clock().millis() + FIRST_PAUSE.toMillis() : nextDue;
  }

  Delivery deliver(Policy policy) {
    if (!policy.released()) {
      return new Delivery(policy.id(), false, null, 0, 0, List.of());
    }
    String problem = "the LMS has no column for it; add the assignment there as a link to Lockmark";
    try {
      Optional<String> column = column(policy.id());
      if (column.isPresent()) {
        return deliver(policy, column.get());
      }
    } catch (IOException e) {
      problem =
          "its column could not be looked up: "
              + e.getMessage()
              + ". Opening its link in the LMS also tells Lockmark the column";
    }
    return new Delivery(policy.id(), true, problem, 0, 0, List.of());
  }

  private Optional<String> column(String assignment) throws IOException {
    Optional<String> column = course.lms().column(assignment);
    if (column.isEmpty() && tie.lineItemsUrl() != null) {
      column = client.column(lms, tie.lineItemsUrl(), assignment);
      column.ifPresent(found -> course.lms().setColumn(assignment, found));
    }
    return column;
  }

  private Delivery deliver(Policy policy, String column) {
    Map<String, LmsTables.Try> tries = course.lms().tries(policy.id());
    var scoring = new Scoring(policy, course.times());
    List<Delivery.Undelivered> undelivered = new ArrayList<>();
    int arrived = 0;
    int waiting = 0;
    for (Gradebook.Row row : Gradebook.of(course, policy.id(), false).rows()) {
      String key = row.student().key();
      Long deadline = scoring.deadline(row.extension());
      boolean graded =
          row.standing().counted() != null
              || row.standing().override() != null
              || (deadline != null && deadline < course.clock().millis());
      List<String> known = subjects.getOrDefault(row.student().id(), List.of());
      if (graded && (known.isEmpty() || !row.isSafeToExport())) {
        undelivered.add(
            new Delivery.Undelivered(
                key,
                known.isEmpty()
                    ? "the LMS does not know this student; read its roster"
                    : "the grade is not settled yet"));
        continue;
      }
      for (String subject : known) {
        LmsTables.Try last = tries.get(subject);
        if (graded || last != null) {
          LmsTables.Try latest =
              bringUpToDate(policy.id(), column, score(subject, graded ? row : null), last);
          if (latest == null) {
            waiting++;
          } else if (latest.problem() == null) {
            arrived += graded ? 1 : 0;
          } else {
            undelivered.add(new Delivery.Undelivered(key, latest.problem()));
          }
        }
      }
    }
    return new Delivery(policy.id(), true, null, arrived, waiting, undelivered);
  }

  /** Without a row, it takes back the grade that was sent, as after an extension. */
  private static ObjectNode score(String subject, Gradebook.@Nullable Row row) {
    ObjectNode score = Claims.JSON.createObjectNode().put("userId", subject);
    if (row == null) {
      return score.put("activityProgress", "Initialized").put("gradingProgress", "NotReady");
    }
    score
        .put("activityProgress", "Completed")
        .put("gradingProgress", "FullyGraded")
        .put("scoreGiven", row.score())
        .put("scoreMaximum", row.maxScore());
    if (!row.comment().isEmpty()) {
      score.put("comment", row.comment());
    }
    // Canvas would else take every score for work that was handed in just now, and call it late.
    Attempt counted = row.standing().counted();
    if (counted != null) {
      score.putObject("submission").put("submittedAt", stamp(counted.received()));
    } else {
      score.putObject("https://canvas.instructure.com/lti/submission").put("new_submission", false);
    }
    return score;
  }

  private static String stamp(long millis) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
        .format(Instant.ofEpochMilli(millis).atOffset(ZoneOffset.UTC));
  }

  /** Gives the latest try at sending this very score; null if there has been none. */
  private LmsTables.@Nullable Try bringUpToDate(
      String assignment, String column, ObjectNode score, LmsTables.@Nullable Try last) {
    String content = Sha256.hex(column + " " + score);
    LmsTables.Try latest = last != null && last.content().equals(content) ? last : null;
    long now = course.clock().millis();
    if (!away && (latest == null || (latest.problem() != null && due(latest) <= now))) {
      String problem = send(assignment, column, score.put("timestamp", stamp(now)));
      latest =
          new LmsTables.Try(
              score.path("userId").asText(),
              content,
              now,
              problem == null ? 0 : latest == null ? 1 : latest.failures() + 1,
              problem);
      course.lms().save(assignment, latest);
    }
    if (latest != null && latest.problem() != null) {
      nextDue = Math.min(nextDue, due(latest));
    }
    return latest;
  }

  /** The pause doubles with each failure. */
  private static long due(LmsTables.Try failed) {
    return failed.failures() == 0
        ? 0
        : failed.triedAt()
            + Math.min(
                LONGEST_PAUSE.toMillis(),
                FIRST_PAUSE.toMillis() << Math.min(20, failed.failures() - 1));
  }

  /** Gives the problem, if there is one. */
  private @Nullable String send(String assignment, String column, ObjectNode score) {
    try {
      client.send(lms, column, score);
      return null;
    } catch (LmsClient.Declined e) {
      away = e.status >= 500 || e.status == 429 || e.status == 401;
      if (e.status == 404 && tie.lineItemsUrl() != null) {
        course.lms().setColumn(assignment, null); // it was deleted, and may have a successor
      }
      return e.getMessage();
    } catch (IOException e) {
      away = true;
      return e.getMessage();
    }
  }
}
