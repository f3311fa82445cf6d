package lockmark.service.http;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.util.MultipartUtil;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lockmark.service.course.Refusal;

/** A request's body, of which no more is read than its route allows. */
public record RequestBody(Route route, Context context, int uploadMegabytes) {
  /** The limit for a route that takes no file, and so for any that is open to all. */
  public static final int FORM_BYTES = 64 << 10;

  private boolean isUpload() {
    return route.takesFile() && context.isMultipartFormData();
  }

  private long limit() {
    return isUpload() ? (long) uploadMegabytes << 20 : FORM_BYTES;
  }

  private Refusal tooLarge() {
    return new Refusal(
        413,
        isUpload()
            ? "an upload may have at most " + uploadMegabytes + " MB"
            : "a request without a multipart file may have at most " + (FORM_BYTES >> 10) + " KB");
  }

  /** Goes by the announced length. A body without one is stopped when it reaches the limit. */
  void requireWithinLimit() {
    if (context.req().getContentLengthLong() > limit()) {
      throw tooLarge();
    }
  }

  /** They are kept in memory, so that taking an upload needs no room on any other disk. */
  Collection<Part> parts() throws IOException {
    context.attribute(
        MultipartUtil.MULTIPART_CONFIG_ATTRIBUTE,
        new MultipartConfigElement(
            System.getProperty("java.io.tmpdir"), limit(), limit(), Integer.MAX_VALUE));
    try {
      return context.req().getParts();
    } catch (ServletException | IllegalStateException e) {
      context.header("Connection", "close"); // Jetty will close it, and does not say so
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      if (String.valueOf(cause.getMessage()).matches("max (length|file size) exceeded.*")) {
        throw tooLarge();
      }
      throw Refusal.invalid("the multipart form could not be read: " + cause.getMessage());
    }
  }

  Map<String, List<String>> form() {
    return withinLimit(context::formParamMap);
  }

  String text() {
    return withinLimit(context::body);
  }

  private <T> T withinLimit(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (HttpResponseException e) {
      throw e.getStatus() == 413 ? tooLarge() : e;
    }
  }
}
