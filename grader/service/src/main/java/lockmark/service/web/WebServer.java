package lockmark.service.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lockmark.assignment.AssignmentException;
import lockmark.gradebook.SheetException;
import lockmark.service.api.AdjustmentRoutes;
import lockmark.service.api.AssignmentRoutes;
import lockmark.service.api.CourseRoutes;
import lockmark.service.api.FeedbackRoutes;
import lockmark.service.api.GradeRoutes;
import lockmark.service.api.GradebookRoutes;
import lockmark.service.api.LmsRoutes;
import lockmark.service.api.OpenApi;
import lockmark.service.api.RosterRoutes;
import lockmark.service.api.ServerRoutes;
import lockmark.service.api.SourceRoutes;
import lockmark.service.api.StaffRoutes;
import lockmark.service.api.StatusRoutes;
import lockmark.service.api.StudentRoutes;
import lockmark.service.api.SubmissionRoutes;
import lockmark.service.api.TokenRoutes;
import lockmark.service.course.Courses;
import lockmark.service.course.Refusal;
import lockmark.service.course.Uploads;
import lockmark.service.http.Assets;
import lockmark.service.http.Exchange;
import lockmark.service.http.Fields;
import lockmark.service.http.RequestBody;
import lockmark.service.http.Route;
import lockmark.service.lti.Lti;
import lockmark.service.queue.Jobs;
import lockmark.service.site.AssignmentPages;
import lockmark.service.site.AttemptPages;
import lockmark.service.site.CatalogPages;
import lockmark.service.site.HomePages;
import lockmark.service.site.LaunchRoutes;
import lockmark.service.site.PeoplePages;
import lockmark.service.site.SessionRoutes;
import lockmark.service.site.SettingsPages;
import lockmark.service.store.Sessions;
import lockmark.service.store.StorageFullException;
import org.jdbi.v3.core.JdbiException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the routes, and turns whatever goes wrong into an answer that names the cause. */
public final class WebServer implements AutoCloseable {
  /** Where to listen, and the limits on uploads. */
  public record Settings(String host, int port, Uploads.Limits limits) {}

  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);

  private final Courses courses;
  private final Sessions sessions;
  private final int uploadMegabytes;
  private final Javalin server;

  public WebServer(Courses courses, Jobs jobs, Lti lti, Settings settings) {
    this.courses = courses;
    sessions = new Sessions(courses.first().database(), courses.first().clock());
    uploadMegabytes = settings.limits().megabytes();
    List<Route> routes = routes(jobs, lti, new Uploads(settings.limits()));
    server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.http.maxRequestSize = RequestBody.FORM_BYTES;
              routes.forEach(
                  route ->
                      config.routes.addHttpHandler(
                          route.method(), route.path(), context -> serve(route, context)));
              config.routes.exception(
                  HttpResponseException.class,
                  (e, context) ->
                      new Exchange(context, courses.first())
                          .refuse(
                              new Refusal(
                                  e.getStatus(),
                                  e.getStatus() == 404
                                      ? "there is no such route"
                                      : String.valueOf(e.getMessage()))));
            });
    server.start(settings.host(), settings.port());
  }

  private List<Route> routes(Jobs jobs, Lti lti, Uploads uploads) {
    List<Route> routes = new ArrayList<>();
    Stream.of(
            new SubmissionRoutes(uploads, jobs).routes(),
            new StatusRoutes(uploads).routes(),
            new AssignmentRoutes(jobs, lti).routes(),
            CourseRoutes.routes(),
            RosterRoutes.routes(),
            StudentRoutes.routes(),
            StaffRoutes.routes(),
            TokenRoutes.routes(),
            AdjustmentRoutes.routes(),
            FeedbackRoutes.routes(),
            GradebookRoutes.routes(),
            GradeRoutes.routes(),
            SourceRoutes.routes(),
            new LmsRoutes(lti).routes(),
            new ServerRoutes(courses, lti).routes(),
            new SessionRoutes(courses, sessions).routes(),
            new LaunchRoutes(courses, lti, sessions).routes(),
            HomePages.routes(),
            new AssignmentPages(jobs).routes(),
            new AttemptPages(jobs).routes(),
            CatalogPages.routes(),
            PeoplePages.routes(),
            new SettingsPages(courses, lti).routes())
        .flatMap(List::stream)
        .flatMap(Route::forEveryCourse)
        .forEach(routes::add);
    routes.add(
        Route.get(
                "/openapi.json",
                Route.Access.ANYONE,
                "This description.",
                x -> x.json(200, OpenApi.of(routes)))
            .givesFile("application/json")
            .forServer());
    return routes;
  }

  public int port() {
    return server.port();
  }

  private void serve(Route route, Context context) {
    context
        .header(
            "Content-Security-Policy",
            Assets.contentSecurityPolicy(route.path().startsWith("/lti/"), "'self'"))
        .header("X-Content-Type-Options", "nosniff")
        .header("Cache-Control", "no-store");
    var exchange = new Exchange(context, courses.first());
    try {
      if (route.domain() == Route.Domain.NAMED_COURSE) {
        exchange =
            new Exchange(
                context,
                courses
                    .find(context.pathParam("course"))
                    .orElseThrow(() -> Refusal.notFound("there is no such course")));
      }
      exchange.admit(route, sessions);
      exchange.read(route, uploadMegabytes);
      route.action().run(exchange);
    } catch (IOException | RuntimeException e) {
      exchange.refuse(refusal(route, e));
    }
  }

  private static Refusal refusal(Route route, Exception failure) {
    String cause = String.valueOf(failure.getMessage());
    if (failure instanceof Refusal refusal) {
      return refusal;
    } else if (failure instanceof AssignmentException || failure instanceof SheetException) {
      return route.takesFile() ? Refusal.invalid(cause).about(Fields.FILE) : Refusal.invalid(cause);
    } else if (failure instanceof StorageFullException) {
      LOG.warn("{} was refused, since the disk is full", route.path());
      return new Refusal(507, cause);
    } else if (failure instanceof JdbiException) {
      // Its message would quote the statement's values.
      LOG.warn("the database failed: {}", String.valueOf(failure.getCause()));
      return new Refusal(503, "the database did not answer; try again");
    } else if (failure instanceof IOException) {
      return Refusal.invalid("the request could not be read: " + cause);
    }
    LOG.error("{} failed", route.path(), failure);
    return new Refusal(
        500,
        failure instanceof UncheckedIOException
            ? "the service could not use its temporary files; its log says more"
            : "the service failed; its log says more");
  }

  @Override
  public void close() {
    server.stop();
  }
}
