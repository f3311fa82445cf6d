package lockmark.service.web;

import io.javalin.Javalin;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lockmark.assignment.AssignmentException;
import lockmark.gradebook.SheetException;
import lockmark.pages.Pages;
import lockmark.service.course.Course;
import lockmark.service.queue.Jobs;
import org.jdbi.v3.core.JdbiException;
import org.slf4j.LoggerFactory;

/** Serves the routes, and turns whatever goes wrong into an answer that names the cause. */
public final class WebServer implements AutoCloseable {
  /** Where to listen, and the limits on uploads. */
  public record Settings(String host, int port, int uploadMegabytes, int uploadsPerMinute) {}

  private static final long DRAINED_BYTES = 256L << 20;

  private final Course course;
  private final long uploadBytes;
  private final Javalin server;

  public WebServer(Course course, Jobs jobs, Settings settings) {
    this.course = course;
    uploadBytes = (long) settings.uploadMegabytes() << 20;
    List<Route> routes = new ArrayList<>();
    routes.add(
        Route.get(
            "/healthz",
            Route.Access.ANYONE,
            "200 while the database answers.",
            x -> x.json(200, Map.of("runners", course.runners().alive().size()))));
    routes.add(
        Route.get(
            "/openapi.json",
            Route.Access.ANYONE,
            "This description.",
            x -> x.json(200, OpenApi.of(routes))));
    routes.addAll(new SubmissionRoutes(course, jobs, settings.uploadsPerMinute()).routes());
    routes.addAll(new InstructorRoutes(course).routes());
    routes.addAll(new PageRoutes(course).routes());
    server =
        Javalin.create(
            config -> {
              config.showJavalinBanner = false;
              config.jetty.multipartConfig.maxTotalRequestSize(uploadBytes, SizeUnit.BYTES);
              config.jetty.multipartConfig.maxInMemoryFileSize(1, SizeUnit.MB);
            });
    routes.forEach(
        route ->
            server.addHttpHandler(route.method(), route.path(), context -> serve(route, context)));
    server.exception(
        HttpResponseException.class,
        (e, context) ->
            refuse(
                context,
                e.getStatus(),
                e.getStatus() == 404 ? "there is no such route" : String.valueOf(e.getMessage())));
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
    String tooLarge = "an upload may have at most " + (uploadBytes >> 20) + " MB";
    try {
      var exchange = new Exchange(context, course);
      if (context.req().getContentLengthLong() > uploadBytes) {
        // A client that is still sending would see a broken connection, and not the answer.
        long unused = context.req().getInputStream().skip(DRAINED_BYTES);
        throw new Refusal(413, tooLarge);
      }
      exchange.admit(route);
      route.action().run(exchange);
    } catch (Refusal e) {
      refuse(context, e.status, String.valueOf(e.getMessage()));
    } catch (AssignmentException | SheetException e) {
      refuse(context, 400, String.valueOf(e.getMessage()));
    } catch (JdbiException e) {
      // Its message would quote the statement's values.
      LoggerFactory.getLogger(WebServer.class)
          .warn("the database failed: {}", String.valueOf(e.getCause()));
      refuse(context, 503, "the database did not answer; try again");
    } catch (IOException e) {
      refuse(context, 400, "the request could not be read: " + e.getMessage());
    } catch (RuntimeException e) {
      // This is how Jetty reports a body that had no length and turned out too long.
      boolean overLimit =
          e instanceof IllegalStateException && String.valueOf(e.getMessage()).contains("exceeds");
      if (!overLimit) {
        LoggerFactory.getLogger(WebServer.class).error("{} failed", route.path(), e);
      }
      refuse(
          context,
          overLimit ? 413 : 500,
          overLimit ? tooLarge : "the service failed; its log says more");
    }
  }

  private void refuse(Context context, int status, String cause) {
    var exchange = new Exchange(context, course);
    if (!exchange.isBrowser() || !String.valueOf(context.header("Accept")).contains("text/html")) {
      exchange.json(status, Map.of("error", cause));
    } else if (status == 401) {
      context.status(303).header("Location", "/signin");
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
