package lockmark.service.http;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/**
 * One route. The server, the checks of access and of fields, and the OpenAPI description are all
 * made from these.
 *
 * @param status that of a success
 * @param outputs the forms that a success can take; empty for a page
 */
public record Route(
    HandlerType method,
    String path,
    Access access,
    Domain domain,
    String summary,
    List<FormField> fields,
    int status,
    List<Output> outputs,
    Action action) {

  /** Who may use a route. A student reaches only their own work through any of them. */
  public enum Access {
    ANYONE(""),
    SIGNED_IN(""),
    STUDENT("only a student may do this"),
    STAFF("only staff may do this"),
    INSTRUCTOR("only an instructor may do this"),
    OWNER("only the instructor whose token is in the server's folder may do this");

    final String refusal;

    Access(String refusal) {
      this.refusal = refusal;
    }

    boolean admits(Member member) {
      return switch (this) {
        case ANYONE, SIGNED_IN -> true;
        case STUDENT -> !member.isStaff();
        case STAFF -> member.isStaff();
        case INSTRUCTOR -> member.isInstructor();
        case OWNER -> member.isOwner();
      };
    }
  }

  /** What a route belongs to. */
  public enum Domain {
    /** The first course. Each such route has a twin for a course that the path names. */
    FIRST_COURSE,
    NAMED_COURSE,
    SERVER,
    /**
     * The server too, but an LMS sends the browser here: from its own site, with fields of its own.
     */
    LMS
  }

  /**
   * One form of an answer.
   *
   * @param type the record that JSON is made from; null for a file
   */
  public record Output(String mediaType, @Nullable Class<?> type, boolean isList) {}

  /** What a route does. */
  public interface Action {
    void run(Exchange exchange) throws IOException;
  }

  public static Route get(
      String path, Access access, String summary, Action action, FormField... fields) {
    return new Route(
        HandlerType.GET,
        path,
        access,
        Domain.FIRST_COURSE,
        summary,
        List.of(fields),
        200,
        List.of(),
        action);
  }

  public static Route post(
      String path, Access access, String summary, Action action, FormField... fields) {
    return new Route(
        HandlerType.POST,
        path,
        access,
        Domain.FIRST_COURSE,
        summary,
        List.of(fields),
        200,
        List.of(),
        action);
  }

  public Route gives(Class<?> type) {
    return plus(new Output("application/json", type, false));
  }

  public Route givesList(Class<?> type) {
    return plus(new Output("application/json", type, true));
  }

  public Route givesFile(String mediaType) {
    return plus(new Output(mediaType, null, false));
  }

  private Route plus(Output output) {
    return new Route(
        method,
        path,
        access,
        domain,
        summary,
        fields,
        status,
        Stream.concat(outputs.stream(), Stream.of(output)).toList(),
        action);
  }

  public Route withStatus(int status) {
    return new Route(method, path, access, domain, summary, fields, status, outputs, action);
  }

  public Route forServer() {
    return moved(path, Domain.SERVER);
  }

  public Route fromLms() {
    return moved(path, Domain.LMS);
  }

  /** Itself, and its twin if it has one. */
  public Stream<Route> forEveryCourse() {
    String named =
        isApi()
            ? "/api/courses/{course}" + path.substring("/api".length())
            : "/courses/{course}" + path;
    return domain == Domain.FIRST_COURSE
        ? Stream.of(this, moved(named, Domain.NAMED_COURSE))
        : Stream.of(this);
  }

  private Route moved(String path, Domain domain) {
    return new Route(method, path, access, domain, summary, fields, status, outputs, action);
  }

  public boolean isApi() {
    return path.startsWith("/api/");
  }

  public boolean isPost() {
    return method.equals(HandlerType.POST);
  }

  public Optional<FormField> field(String name) {
    return fields.stream().filter(field -> field.name().equals(name)).findFirst();
  }

  public boolean takesFile() {
    return field(Fields.FILE).isPresent();
  }
}
