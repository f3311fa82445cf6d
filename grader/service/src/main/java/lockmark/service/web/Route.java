package lockmark.service.web;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;

/**
 * One route. The server, the checks of access and of fields, and the OpenAPI description are all
 * made from these.
 *
 * @param parameters the names of its query or form fields; {@code file} is a multipart file
 */
public record Route(
    HandlerType method,
    String path,
    Access access,
    String summary,
    List<String> parameters,
    Action action) {

  /** Who may use a route. A student reaches only their own work through any of them. */
  public enum Access {
    ANYONE,
    SIGNED_IN,
    INSTRUCTOR
  }

  /** What a route does. */
  interface Action {
    void run(Exchange exchange) throws IOException;
  }

  static Route get(
      String path, Access access, String summary, Action action, String... parameters) {
    return new Route(HandlerType.GET, path, access, summary, List.of(parameters), action);
  }

  static Route post(
      String path, Access access, String summary, Action action, String... parameters) {
    return new Route(HandlerType.POST, path, access, summary, List.of(parameters), action);
  }

  boolean isPost() {
    return method.equals(HandlerType.POST);
  }

  boolean takesFile() {
    return parameters.contains(Fields.FILE);
  }
}
