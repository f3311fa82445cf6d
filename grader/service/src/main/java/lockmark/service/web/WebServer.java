package lockmark.service.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lockmark.assignment.AssignmentException;
import lockmark.gradebook.SheetException;
import lockmark.pages.Pages;
import lockmark.service.course.Course;
import lockmark.service.course.Refusal;
import lockmark.service.course.Uploads;
import lockmark.service.queue.Jobs;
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

  private final Course course;
  private final Sessions sessions;
  private final int uploadMegabytes;
  private final Javalin server;

  public WebServer(Course course, Jobs jobs, Settings settings) {
    this.course = course;
    sessions = new Sessions(course.database(), course.clock());
    uploadMegabytes = settings.limits().megabytes();
    var uploads = new Uploads(settings.limits());
    List<Route> routes = new ArrayList<>();
    routes.add(
        Route.get(
            "/openapi.json",
            Route.Access.ANYONE,
            "This description.",
            x -> x.json(200, OpenApi.of(routes))));
    routes.addAll(new StatusRoutes(uploads).routes());
    routes.addAll(new SessionRoutes(sessions).routes());
    routes.addAll(new SubmissionRoutes(uploads, jobs).routes());
    routes.addAll(new AssignmentRoutes(jobs).routes());
    routes.addAll(CourseRoutes.routes());
    routes.addAll(RosterRoutes.routes());
    routes.addAll(StudentRoutes.routes());
    routes.addAll(AdjustmentRoutes.routes());
    routes.addAll(GradebookRoutes.routes());
    routes.addAll(PageRoutes.routes());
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
                      refuse(
                          new Exchange(context, course),
                          e.getStatus(),
                          e.getStatus() == 404
                              ? "there is no such route"
                              : String.valueOf(e.getMessage())));
            });
    server.start(settings.host(), settings.port());
  }

  public int port() {
    return server.port();
  }

  private void serve(Route route, Context context) {
    context
        .header(
            "Content-Security-Policy", Pages.contentSecurityPolicy() + "; frame-ancestors 'none'")
        .header("X-Content-Type-Options", "nosniff")
        .header("Cache-Control", "no-store");
    var exchange = new Exchange(context, course);
    try {
      exchange.admit(route, sessions);
      exchange.read(route, uploadMegabytes);
      route.action().run(exchange);
    } catch (Refusal e) {
      refuse(exchange, e.status(), String.valueOf(e.getMessage()));
    } catch (AssignmentException | SheetException e) {
      refuse(exchange, 400, String.valueOf(e.getMessage()));
    } catch (StorageFullException e) {
      LOG.warn("{} was refused, since the disk is full", route.path());
      refuse(exchange, 507, String.valueOf(e.getMessage()));
    } catch (JdbiException e) {
      // Its message would quote the statement's values.
      LOG.warn("the database failed: {}", String.valueOf(e.getCause()));
      refuse(exchange, 503, "the database did not answer; try again");
    } catch (IOException e) {
      refuse(exchange, 400, "the request could not be read: " + e.getMessage());
    } catch (UncheckedIOException e) {
      LOG.error("{} failed", route.path(), e);
      refuse(exchange, 500, "the service could not use its temporary files; its log says more");
    } catch (RuntimeException e) {
      LOG.error("{} failed", route.path(), e);
      refuse(exchange, 500, "the service failed; its log says more");
    }
  }

  private static void refuse(Exchange exchange, int status, String cause) {
    Context context = exchange.context;
    if (status == 429) {
      context.header("Retry-After", "60");
    }
    if (!exchange.isBrowser() || !String.valueOf(context.header("Accept")).contains("text/html")) {
      exchange.json(status, Map.of("error", cause));
    } else if (status == 401) {
      context
          .status(303)
          .header("Location", exchange.session().isPresent() ? "/signin?ended=true" : "/signin");
    } else {
      context.status(status);
      exchange.page("Not done", "refusal", Map.of("cause", cause));
    }
  }

  @Override
  public void close() {
    server.stop();
  }
}
