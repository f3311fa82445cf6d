package lockmark.service.site;

import static java.util.Objects.requireNonNull;
import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.Route.Access.ANYONE;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.service.course.Course;
import lockmark.service.course.Courses;
import lockmark.service.course.Refusal;
import lockmark.service.http.Assets;
import lockmark.service.http.Exchange;
import lockmark.service.http.Fields;
import lockmark.service.http.FormField;
import lockmark.service.http.Route;
import lockmark.service.http.SessionCookie;
import lockmark.service.lti.Launch;
import lockmark.service.lti.LmsAccounts;
import lockmark.service.lti.Logins;
import lockmark.service.lti.Lti;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import lockmark.service.store.Sessions;
import lockmark.text.Sha256;

/**
 * The way from an LMS into a course. These pages may stand in the LMS's frame, where a session's
 * cookie would not be sent, so a ticket carries the verified launch from each to the next.
 */
public record LaunchRoutes(Courses courses, Lti lti, Sessions sessions) {
  private static final String LAUNCH = "/lti/launch";

  public List<Route> routes() {
    FormField[] login = {
      needed("iss"), needed("login_hint"), text("client_id"), text("lti_message_hint")
    };
    return List.of(
        Route.get(
                "/lti/keys",
                ANYONE,
                "Lockmark's public key, for an LMS.",
                x -> x.json(200, lti.key().publicKeys()))
            .givesFile("application/json")
            .forServer(),
        Route.get("/lti/login", ANYONE, "Where an LMS begins a sign-in.", this::login, login)
            .withStatus(303)
            .fromLms(),
        Route.post("/lti/login", ANYONE, "The same as a form.", this::login, login)
            .withStatus(303)
            .fromLms(),
        Route.post(
                LAUNCH,
                ANYONE,
                "Where an LMS ends a sign-in.",
                this::launch,
                needed("state"),
                text("id_token"),
                text("error"),
                text("error_description"))
            .fromLms(),
        Route.post(
                "/lti/connect",
                ANYONE,
                "Connect the LMS's course to the one whose instructor has that token.",
                this::connect,
                needed("ticket"),
                needed("token"))
            .forServer(),
        Route.post(
                "/lti/enter",
                ANYONE,
                "Go on from the LMS's frame to a window of one's own.",
                x -> enter(x, redeem(x)),
                needed("ticket"))
            .withStatus(303)
            .forServer(),
        Route.post(
                "/lti/link",
                ANYONE,
                "Give the LMS a link to an assignment.",
                this::link,
                needed("ticket"),
                needed("assignment"))
            .forServer());
  }

  private void login(Exchange x) {
    Fields fields = x.fields();
    Map<String, String> hints = new HashMap<>(Map.of("login_hint", fields.prose("login_hint")));
    fields.text("lti_message_hint").ifPresent(hint -> hints.put("lti_message_hint", hint));
    Logins.Begun begun =
        lti.logins()
            .begin(
                fields.line("iss"),
                fields.text("client_id").orElse(null),
                hints,
                x.origin() + LAUNCH);
    setStateCookie(x, begun.state(), Duration.ofMinutes(30));
    x.sendTo(begun.address(), List.of());
  }

  /** One for each sign-in, so that two tabs do not get in each other's way. */
  private static String stateCookie(String state) {
    return "lti-" + Sha256.hex(state).substring(0, 16);
  }

  /** It must come back with a form from the LMS's site, and within the LMS's frame. */
  private static void setStateCookie(Exchange x, String state, Duration life) {
    x.context
        .res()
        .addHeader(
            "Set-Cookie",
            "%s=%s; Max-Age=%s; Path=/lti; HttpOnly; Secure; SameSite=None; Partitioned"
                .formatted(stateCookie(state), Sha256.hex(state), life.toSeconds()));
  }

  private void launch(Exchange x) {
    Fields fields = x.fields();
    String state = fields.name("state");
    if (fields.text("error").isPresent()) {
      throw Refusal.forbidden(
          "the LMS did not sign you in: "
              + fields.text("error_description").or(() -> fields.text("error")).orElseThrow());
    } else if (!Sha256.hex(state).equals(x.context.cookie(stateCookie(state)))) {
      throw Refusal.forbidden(
          "this browser did not begin this sign-in, or it blocks cookies inside the LMS's page; open the link again, in a new window");
    }
    setStateCookie(x, state, Duration.ZERO);
    proceed(
        x,
        lti.logins().finish(state, fields.text("id_token").orElse("")),
        "iframe".equals(x.context.header("Sec-Fetch-Dest")));
  }

  private Optional<Course> courseOf(Launch launch) {
    return lti.registry()
        .courseFor(launch.tie().lms(), launch.tie().context())
        .map(courses::withId);
  }

  private Course connectedCourse(Launch launch) {
    return courseOf(launch)
        .orElseThrow(
            () ->
                Refusal.forbidden(
                    "this course is not connected to Lockmark yet; an instructor must open it from the LMS first"));
  }

  private void proceed(Exchange x, Launch launch, boolean framed) {
    if (courseOf(launch).isEmpty() && launch.user().role() == Member.Role.INSTRUCTOR) {
      askToConnect(x, launch, "");
    } else if (launch.returnUrl() != null) {
      Course course = linkable(launch);
      x.page(
          "Choose an assignment",
          "lti/choose",
          Map.of(
              "ticket",
              lti.tickets().issue(launch),
              "assignments",
              course.policies().planned().stream().map(course.assignments()::summary).toList()));
    } else if (framed) {
      x.page(
          "Lockmark",
          "lti/enter",
          Map.of("title", connectedCourse(launch).title(), "ticket", lti.tickets().issue(launch)));
    } else {
      enter(x, launch);
    }
  }

  private void askToConnect(Exchange x, Launch launch, String problem) {
    x.page(
        "Connect this course",
        "lti/connect",
        Map.of(
            "ticket",
            lti.tickets().issue(launch),
            "title",
            launch.tie().title(),
            "problem",
            problem));
  }

  private Launch redeem(Exchange x) {
    return lti.tickets()
        .redeem(x.fields().name("ticket"), Launch.class)
        .orElseThrow(
            () ->
                Refusal.forbidden(
                    "this page was used already, or is too old; open the link in your LMS again"));
  }

  /** It takes an instructor on both sides: the launch shows the one, and the token the other. */
  private void connect(Exchange x) {
    Launch launch = redeem(x);
    if (launch.user().role() != Member.Role.INSTRUCTOR) {
      throw Refusal.forbidden("only an instructor in the LMS may connect its course");
    }
    Member instructor =
        x.fields()
            .text("token")
            .flatMap(x.course.tokens()::owner)
            .filter(Member::isInstructor)
            .orElse(null);
    if (instructor == null) {
      x.context.status(403);
      askToConnect(x, launch, "That is not an instructor's token.");
      return;
    } else if (courseOf(launch).isEmpty()) {
      new LmsAccounts(courses.withId(instructor.course())).connect(instructor, launch.tie());
    }
    proceed(x, launch, "iframe".equals(x.context.header("Sec-Fetch-Dest")));
  }

  private void enter(Exchange x, Launch launch) {
    Course course = connectedCourse(launch);
    Member member = new LmsAccounts(course).admit(launch);
    SessionCookie.replace(x.context, course, sessions.begin(member));
    boolean known =
        course.policies().planned().stream()
            .anyMatch(
                policy ->
                    policy.id().equals(launch.assignment())
                        && (member.isStaff() || policy.hasOpened(course.clock().millis())));
    x.sendTo(course.page(known ? "/assignments/" + launch.assignment() : "/"), List.of());
  }

  private Course linkable(Launch launch) {
    Course course = connectedCourse(launch);
    if (launch.user().role() != Member.Role.INSTRUCTOR || launch.returnUrl() == null) {
      throw Refusal.forbidden("only an instructor may add an assignment to the LMS");
    }
    Member unused = new LmsAccounts(course).admit(launch);
    return course;
  }

  private void link(Exchange x) {
    Launch launch = redeem(x);
    Course course = linkable(launch);
    Policy policy = course.policies().of(x.fields().name("assignment"));
    if (!policy.isPlanned()) {
      throw Refusal.notFound("the course has no assignment " + policy.id());
    }
    x.context.header("Content-Security-Policy", Assets.contentSecurityPolicy(true, "*"));
    x.page(
        "Back to the LMS",
        "lti/back",
        Map.of(
            "address",
            requireNonNull(launch.returnUrl()),
            "message",
            lti.linkTo(course.assignments().summary(policy), launch, x.origin() + LAUNCH)));
  }
}
