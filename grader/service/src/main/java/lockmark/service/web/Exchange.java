package lockmark.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.pages.Pages;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.service.course.Course;
import lockmark.service.course.Refusal;
import lockmark.service.store.Attempt;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import lockmark.service.store.Sessions;
import lockmark.text.Sha256;
import org.jspecify.annotations.Nullable;

/** One request, from a program with a bearer token or from a browser with a session's cookie. */
final class Exchange {
  static final String COOKIE = "lockmark";

  final Context context;
  final Course course;
  private @Nullable Member caller;
  private @Nullable Fields fields;

  Exchange(Context context, Course course) {
    this.context = context;
    this.course = course;
  }

  boolean isBrowser() {
    return context.header("Authorization") == null;
  }

  /** Refuses a caller without the right. It looks at the headers alone. */
  void admit(Route route, Sessions sessions) {
    if (route.isPost() && isBrowser() && "cross-site".equals(context.header("Sec-Fetch-Site"))) {
      throw Refusal.forbidden("this form was sent from another site");
    } else if (route.access() == Route.Access.ANYONE) {
      return;
    }
    String header = context.header("Authorization");
    Member member =
        (header == null
                ? session().flatMap(sessions::use)
                : course.tokens().owner(header.replaceFirst("(?i)^Bearer +", "").strip()))
            .filter(someone -> someone.course().equals(course.id()))
            .orElseThrow(
                () -> new Refusal(401, "a valid token is needed: Authorization: Bearer TOKEN"));
    caller = member;
    if (member.dropped() && !route.path().equals("/signout")) {
      throw Refusal.forbidden("you are no longer on this course's roster; your work is kept");
    } else if (route.access() == Route.Access.INSTRUCTOR
        && member.role() != Member.Role.INSTRUCTOR) {
      throw Refusal.forbidden("only the instructor may do this");
    }
  }

  /** Reads the body, and refuses a form that was not one of ours. */
  void read(Route route, int uploadMegabytes) throws IOException {
    fields = new Fields(route, context, new RequestBody(route, context, uploadMegabytes));
    if (route.isPost()
        && caller != null
        && isBrowser()
        && !MessageDigest.isEqual(
            csrf().getBytes(UTF_8), fields.text(Fields.CSRF).orElse("").getBytes(UTF_8))) {
      throw Refusal.forbidden("the form is out of date; load its page again");
    }
  }

  Optional<String> session() {
    return Optional.ofNullable(context.cookie(COOKIE));
  }

  /** Another site can make a browser send the cookie, but cannot read it to work this out. */
  private String csrf() {
    return Sha256.hex("csrf " + session().orElse(""));
  }

  Member caller() {
    return requireNonNull(caller);
  }

  Fields fields() {
    return requireNonNull(fields);
  }

  /** A time that is neither left out nor the word {@code none}. */
  Optional<Long> time(String name) {
    return fields()
        .text(name)
        .filter(text -> !text.equalsIgnoreCase("none"))
        .map(text -> course.times().read(name, text));
  }

  /** That of the assignment in the path. Students know only of published ones. */
  Policy policy() {
    String id = context.pathParam("id");
    return Optional.of(id)
        .filter(Fields.NAME.asMatchPredicate())
        .map(course.policies()::of)
        .filter(
            policy -> policy.published() || (caller().isStaff() && course.assignments().exists(id)))
        .orElseThrow(() -> Refusal.notFound("there is no assignment " + id));
  }

  /** The submission in the path. Another student's does not exist. */
  Attempt attempt() {
    return Optional.of(context.pathParam("id"))
        .filter(Fields.NAME.asMatchPredicate())
        .flatMap(course.submissions()::find)
        .filter(attempt -> caller().isStaff() || attempt.student().equals(caller().id()))
        .orElseThrow(() -> Refusal.notFound("there is no such submission"));
  }

  /** The report as this caller may see it, once it is there. */
  Optional<Report> report(Attempt attempt) {
    return Optional.of(attempt)
        .filter(Attempt::isAnswered)
        .flatMap(course.submissions()::report)
        .map(report -> caller().isStaff() ? report : report.withoutHidden());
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

  /** The same for a change that was made. A browser is shown the warnings first. */
  void done(Object body, List<String> warnings, String page) {
    if (isBrowser() && !warnings.isEmpty()) {
      page("Done", "warnings", Map.of("warnings", warnings, "next", page));
    } else {
      answer(200, body, page);
    }
  }

  void page(String title, String template, Map<String, Object> parameters) {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("csrf", csrf());
    String navigation =
        caller == null
            ? ""
            : Pages.render("service/navigation.jte", Map.of("caller", caller, "csrf", csrf()));
    context
        .contentType("text/html; charset=utf-8")
        .result(
            Pages.shell(title, navigation + Pages.render("service/" + template + ".jte", all))
                .getBytes(UTF_8));
  }
}
