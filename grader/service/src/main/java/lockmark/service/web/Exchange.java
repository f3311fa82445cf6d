package lockmark.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lockmark.assignment.Assignment;
import lockmark.intake.Upload;
import lockmark.pages.Pages;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.service.course.Course;
import lockmark.service.store.People;
import lockmark.service.store.Submissions.Attempt;
import lockmark.text.Sha256;
import org.jspecify.annotations.Nullable;

/** One request, from a program with a bearer token or from a browser with a cookie. */
final class Exchange {
  static final String COOKIE = "lockmark";

  private static final Pattern NAME = Pattern.compile("[^\\p{C}/\\\\]{1,200}");

  final Context context;
  private final Course course;
  private final @Nullable String token;
  private People.@Nullable Caller caller;

  Exchange(Context context, Course course) {
    this.context = context;
    this.course = course;
    String header = context.header("Authorization");
    token =
        header != null ? header.replaceFirst("(?i)^Bearer +", "").strip() : context.cookie(COOKIE);
  }

  boolean isBrowser() {
    return context.header("Authorization") == null;
  }

  /** Refuses a caller without the right, and a form that was not one of ours. */
  void admit(Route route) {
    if (route.method() == HandlerType.POST
        && isBrowser()
        && "cross-site".equals(context.header("Sec-Fetch-Site"))) {
      throw new Refusal(403, "this form was sent from another site");
    } else if (route.access() == Route.Access.ANYONE) {
      return;
    }
    caller =
        Optional.ofNullable(token)
            .flatMap(course.people()::callerWith)
            .orElseThrow(
                () -> new Refusal(401, "a valid token is needed: Authorization: Bearer TOKEN"));
    if (route.access() == Route.Access.INSTRUCTOR && !caller.isInstructor()) {
      throw new Refusal(403, "only the instructor may do this");
    } else if (route.method() == HandlerType.POST
        && isBrowser()
        && !MessageDigest.isEqual(
            csrf().getBytes(UTF_8), value("csrf").orElse("").getBytes(UTF_8))) {
      throw new Refusal(403, "the form is out of date; load its page again");
    }
  }

  /** Another site can make a browser send the cookie, but cannot read it to work this out. */
  String csrf() {
    return Sha256.hex("csrf " + token);
  }

  People.Caller caller() {
    return requireNonNull(caller);
  }

  /** A query or form parameter that is not blank. */
  Optional<String> value(String name) {
    return Optional.ofNullable(context.queryParam(name))
        .or(() -> Optional.ofNullable(context.formParam(name)))
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }

  String name(String parameter) {
    return value(parameter)
        .filter(NAME.asMatchPredicate())
        .orElseThrow(
            () ->
                new Refusal(
                    400,
                    "the parameter "
                        + parameter
                        + " is needed: up to 200 characters, without slashes"));
  }

  Optional<Double> number(String name, double most) {
    return value(name)
        .map(
            text -> {
              if (!text.matches("\\d{1,9}(\\.\\d+)?") || Double.parseDouble(text) > most) {
                throw new Refusal(400, name + " must be a number from 0 to " + Pages.points(most));
              }
              return Double.parseDouble(text);
            });
  }

  /** Empty also for the word {@code none}. */
  Optional<Long> time(String name) {
    try {
      return value(name)
          .filter(text -> !text.equals("none"))
          .map(text -> OffsetDateTime.parse(text.replace(' ', '+')).toInstant().toEpochMilli());
    } catch (DateTimeException | ArithmeticException e) {
      throw new Refusal(
          400, name + " must be a time with its offset, such as 2027-03-01T23:59+01:00, or none");
    }
  }

  Optional<Upload> file() throws IOException {
    UploadedFile file = context.uploadedFile("file");
    if (file == null || file.filename().isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = file.content()) {
      return Optional.of(
          new Upload(
              lockmark.intake.Names.clean(file.filename().replace("\0", "")), in.readAllBytes()));
    }
  }

  Upload requiredFile() throws IOException {
    return file().orElseThrow(() -> new Refusal(400, "the multipart field 'file' is needed"));
  }

  /** The assignment in the path. Students know only of published ones. */
  Assignment assignment() {
    String id = context.pathParam("id");
    return Optional.of(id)
        .filter(NAME.asMatchPredicate())
        .filter(known -> caller().isInstructor() || course.policies().find(known).isPresent())
        .flatMap(course.shelf()::find)
        .orElseThrow(() -> new Refusal(404, "there is no assignment " + id));
  }

  /** The submission in the path. Another student's does not exist. */
  Attempt attempt() {
    return Optional.of(context.pathParam("id"))
        .filter(NAME.asMatchPredicate())
        .flatMap(course.submissions()::find)
        .filter(this::maySee)
        .orElseThrow(() -> new Refusal(404, "there is no such submission"));
  }

  boolean maySee(Attempt attempt) {
    return caller().isInstructor() || attempt.student().equals(caller().student());
  }

  /** The report as this caller may see it, once the submission is done. */
  Optional<Report> report(Attempt attempt) {
    return course
        .submissions()
        .report(attempt.id())
        .filter(report -> attempt.status().equals("done"))
        .map(report -> caller().isInstructor() ? report : report.withoutHidden());
  }

  void json(int status, Object body) {
    context.status(status).contentType("application/json").result(ReportJson.write(body));
  }

  /** JSON for a program; a browser is sent on to a page. */
  void answer(int status, Object body, String page) {
    if (isBrowser()) {
      context.status(303).header("Location", page);
    } else {
      json(status, body);
    }
  }

  void page(String title, String template, Map<String, Object> parameters) {
    String navigation =
        caller == null
            ? ""
            : Pages.render("service/navigation.jte", Map.of("caller", caller, "csrf", csrf()));
    context
        .contentType("text/html; charset=utf-8")
        .result(
            Pages.shell(
                    title, navigation + Pages.render("service/" + template + ".jte", parameters))
                .getBytes(UTF_8));
  }
}
