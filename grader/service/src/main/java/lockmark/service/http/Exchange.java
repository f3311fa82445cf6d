package lockmark.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.pages.Pages;
import lockmark.report.ReportJson;
import lockmark.service.course.Course;
import lockmark.service.course.Disclosure;
import lockmark.service.course.Refusal;
import lockmark.service.course.Times;
import lockmark.service.store.Attempt;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import lockmark.service.store.Sessions;
import lockmark.text.Sha256;
import org.jspecify.annotations.Nullable;

/** One request, from a program with a bearer token or from a browser with a session's cookie. */
public final class Exchange {
  /** The pages' script sends this with a form, and wants to be told where to go next. */
  private static final String SCRIPTED = "Lockmark-Form";

  public final Context context;
  public final Course course;
  private @Nullable Member caller;
  private @Nullable Fields fields;

  /**
   * Why a request was refused.
   *
   * @param field the one at fault, if it is known
   */
  public record Problem(String error, @Nullable String field) {}

  private record Onward(String next, List<String> warnings) {}

  public Exchange(Context context, Course course) {
    this.context = context;
    this.course = course;
  }

  public boolean isBrowser() {
    return context.header("Authorization") == null;
  }

  /** Refuses a caller without the right. It looks at the headers alone. */
  public void admit(Route route, Sessions sessions) {
    if (route.isPost()
        && isBrowser()
        && route.domain() != Route.Domain.LMS
        && "cross-site".equals(context.header("Sec-Fetch-Site"))) {
      throw Refusal.forbidden("this form was sent from another site");
    } else if (route.access() == Route.Access.ANYONE) {
      return;
    }
    String header = context.header("Authorization");
    Member member =
        (header == null
                ? session().flatMap(sessions::use)
                : course.tokens().owner(header.replaceFirst("(?i)^Bearer +", "").strip()))
            .orElseThrow(
                () -> new Refusal(401, "a valid token is needed: Authorization: Bearer TOKEN"));
    if (!member.course().equals(course.id())) {
      throw new Refusal(
          401,
          "this token is for the course %1$s, whose routes begin with /api/courses/%1$s/; submit needs --course %1$s"
              .formatted(member.course()));
    }
    caller = member;
    if (member.dropped() && !route.path().endsWith("/signout")) {
      throw Refusal.forbidden("you are no longer on this course's roster; your work is kept");
    } else if (!route.access().admits(member)) {
      throw Refusal.forbidden(route.access().refusal);
    }
  }

  /** Reads the body, and refuses a form that was not one of ours. */
  public void read(Route route, int uploadMegabytes) throws IOException {
    fields = new Fields(route, context, new RequestBody(route, context, uploadMegabytes));
    if (route.isPost()
        && caller != null
        && isBrowser()
        && !MessageDigest.isEqual(
            csrf().getBytes(UTF_8), fields.text(Fields.CSRF).orElse("").getBytes(UTF_8))) {
      throw Refusal.forbidden("the form is out of date; load its page again");
    }
  }

  private Optional<String> session() {
    return SessionCookie.read(context, course);
  }

  /** Another site can make a browser send the cookie, but cannot read it to work this out. */
  private String csrf() {
    return Sha256.hex("csrf " + session().orElse(""));
  }

  public Member caller() {
    return requireNonNull(caller);
  }

  public Fields fields() {
    return requireNonNull(fields);
  }

  /** The server's address as the caller knows it, which may be a proxy's. */
  public String origin() {
    String host =
        requireNonNullElse(context.header("X-Forwarded-Host"), String.valueOf(context.host()));
    return ("https".equals(context.header("X-Forwarded-Proto")) ? "https://" : "http://")
        + host.replaceFirst(",.*", "").strip();
  }

  /** A time that is neither left out nor the word {@code none}. */
  public Optional<Long> time(String name) {
    // A date picker sends no zone. Its label names the one in which the page shows times.
    Times times = isBrowser() ? new Times(course.times().zone()) : course.times();
    return fields()
        .text(name)
        .filter(text -> !text.equalsIgnoreCase("none"))
        .map(text -> times.read(name, text));
  }

  /** That of the assignment in the path. Students know only of published ones. */
  public Policy policy() {
    String id = context.pathParam("id");
    return Optional.of(id)
        .filter(Fields.NAME.asMatchPredicate())
        .map(course.policies()::of)
        .filter(
            policy -> policy.published() || (caller().isStaff() && course.assignments().exists(id)))
        .orElseThrow(() -> Refusal.notFound("there is no assignment " + id));
  }

  /** The same, but a student is refused until the assignment opens. */
  public Policy openedPolicy() {
    Policy policy = policy();
    if (!caller().isStaff() && !policy.hasOpened(course.clock().millis())) {
      throw Refusal.forbidden(
          "this assignment opens on " + course.times().words(requireNonNull(policy.opens())));
    }
    return policy;
  }

  /** The submission in the path. */
  public Attempt attempt() {
    return attempt(context.pathParam("id"));
  }

  /** Another student's does not exist. */
  public Attempt attempt(String id) {
    return Optional.of(id)
        .filter(Fields.NAME.asMatchPredicate())
        .flatMap(course.submissions()::find)
        .filter(attempt -> caller().isStaff() || attempt.student().equals(caller().id()))
        .orElseThrow(() -> Refusal.notFound("there is no such submission"));
  }

  public Disclosure disclosure(String assignment) {
    return Disclosure.of(course, caller(), course.policies().of(assignment));
  }

  public void json(int status, Object body) {
    context.status(status).contentType("application/json").result(ReportJson.write(body));
  }

  /** Prepares the answer to be a download. The name must need no quoting. */
  public Context attachment(String mediaType, String name) {
    return context
        .contentType(mediaType)
        .header("Content-Disposition", "attachment; filename=" + name);
  }

  public void csv(String name, String text) {
    attachment("text/csv; charset=utf-8", name + ".csv").result(text.getBytes(UTF_8));
  }

  /** JSON for a program; a browser is sent on to one of the course's pages. */
  public void answer(int status, Object body, String page) {
    if (isBrowser()) {
      sendTo(course.page(page), List.of());
    } else {
      json(status, body);
    }
  }

  /** The same for a change that was made. A browser is shown the warnings. */
  public void done(Object body, List<String> warnings, String page) {
    if (isBrowser()) {
      sendTo(course.page(page), warnings);
    } else {
      json(200, body);
    }
  }

  public void sendTo(String address, List<String> warnings) {
    if (context.header(SCRIPTED) != null) {
      json(200, new Onward(address, warnings));
    } else if (warnings.isEmpty()) {
      context.status(303).header("Location", address);
    } else {
      page("Done", "warnings", Map.of("warnings", warnings, "next", address));
    }
  }

  public void refuse(Refusal refusal) {
    int status = refusal.status();
    String cause = String.valueOf(refusal.getMessage());
    if (status == 429) {
      context.header("Retry-After", "60");
    }
    if (!isBrowser() || !String.valueOf(context.header("Accept")).contains("text/html")) {
      json(status, new Problem(cause, refusal.field()));
    } else if (status == 401) {
      context
          .status(303)
          .header("Location", session().isPresent() ? "/signin?ended=true" : "/signin");
    } else {
      // The database may be what failed.
      context.status(status);
      render(
          new Visit(course, "Lockmark", caller, csrf(), new Times(null), 0, context.path()),
          "Not done",
          "refusal",
          Map.of("cause", cause));
    }
  }

  public void page(String title, String template, Map<String, Object> parameters) {
    String heading = caller == null ? "Lockmark" : course.title();
    render(
        new Visit(
            course,
            heading,
            caller,
            csrf(),
            course.times(),
            course.clock().millis(),
            context.path()),
        title,
        template,
        parameters);
  }

  private void render(Visit visit, String title, String template, Map<String, Object> parameters) {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("visit", visit);
    String body = Pages.render("service/" + template + ".jte", all);
    context
        .contentType("text/html; charset=utf-8")
        .result(
            Pages.render("service/layout.jte", Map.of("visit", visit, "title", title, "body", body))
                .getBytes(UTF_8));
  }
}
