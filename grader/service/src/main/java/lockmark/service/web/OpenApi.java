package lockmark.service.web;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lockmark.protocol.result.Names;

/** The OpenAPI description, made from the routes so that it cannot drift from them. */
final class OpenApi {
  private OpenApi() {}

  static Map<String, Object> of(List<Route> routes) {
    Map<String, Map<String, Object>> paths = new TreeMap<>();
    routes.forEach(
        route ->
            paths
                .computeIfAbsent(route.path(), path -> new TreeMap<>())
                .put(route.method().name().toLowerCase(Locale.ROOT), operation(route)));
    return Map.of(
        "openapi",
        "3.1.0",
        "info",
        Map.of("title", "Lockmark", "version", "1"),
        "components",
        Map.of("securitySchemes", Map.of("token", Map.of("type", "http", "scheme", "bearer"))),
        "paths",
        paths);
  }

  private static Map<String, Object> operation(Route route) {
    Stream<Map<String, Object>> inPath =
        route.path().contains("{id}") ? Stream.of(parameter("id", "path")) : Stream.empty();
    return Map.of(
        "summary", route.summary(),
        "x-access", Names.of(route.access()),
        "security",
            route.access() == Route.Access.ANYONE ? List.of() : List.of(Map.of("token", List.of())),
        "parameters",
            Stream.concat(
                    inPath,
                    route.parameters().stream()
                        .filter(name -> !name.equals(Fields.FILE))
                        .map(name -> parameter(name, "query")))
                .toList(),
        "responses",
            Map.of(
                "2XX",
                Map.of("description", "Done."),
                "default",
                Map.of("description", "JSON whose field 'error' names the cause.")));
  }

  private static Map<String, Object> parameter(String name, String where) {
    return Map.of(
        "name",
        name,
        "in",
        where,
        "required",
        where.equals("path"),
        "schema",
        Map.of("type", "string"));
  }
}
