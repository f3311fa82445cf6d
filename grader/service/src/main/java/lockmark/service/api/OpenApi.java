package lockmark.service.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lockmark.protocol.result.Names;
import lockmark.service.http.Exchange;
import lockmark.service.http.FormField;
import lockmark.service.http.Route;

/** The OpenAPI description, made from the routes so that it cannot drift from them. */
public final class OpenApi {
  private static final Pattern IN_PATH = Pattern.compile("\\{(\\w+)}");

  private final JsonSchemas schemas = new JsonSchemas();

  private OpenApi() {}

  public static Map<String, Object> of(List<Route> routes) {
    var api = new OpenApi();
    Map<String, Map<String, Object>> paths = new TreeMap<>();
    routes.forEach(
        route ->
            paths
                .computeIfAbsent(route.path(), path -> new TreeMap<>())
                .put(route.method().name().toLowerCase(Locale.ROOT), api.operation(route)));
    return Map.of(
        "openapi",
        "3.1.0",
        "info",
        Map.of(
            "title",
            "Lockmark",
            "version",
            "1",
            "description",
            "A form's fields, other than files, may go in the query instead."),
        "components",
        Map.of(
            "schemas",
            api.schemas.named(),
            "securitySchemes",
            Map.of("token", Map.of("type", "http", "scheme", "bearer"))),
        "paths",
        paths);
  }

  private Map<String, Object> operation(Route route) {
    List<Map<String, Object>> parameters = new ArrayList<>();
    IN_PATH
        .matcher(route.path())
        .results()
        .forEach(found -> parameters.add(parameter(FormField.needed(found.group(1)), "path")));
    Map<String, Object> operation = new LinkedHashMap<>();
    operation.put("summary", route.summary());
    operation.put("x-access", Names.of(route.access()));
    operation.put(
        "security",
        route.access() == Route.Access.ANYONE ? List.of() : List.of(Map.of("token", List.of())));
    operation.put("parameters", parameters);
    if (!route.isPost()) {
      route.fields().forEach(field -> parameters.add(parameter(field, "query")));
    } else if (!route.fields().isEmpty()) {
      operation.put("requestBody", form(route));
    }
    operation.put(
        "responses",
        Map.of(
            Integer.toString(route.status()),
            Map.of("description", "Done.", "content", content(route)),
            "default",
            Map.of(
                "description",
                "Refused.",
                "content",
                Map.of("application/json", Map.of("schema", schemas.of(Exchange.Problem.class))))));
    return operation;
  }

  private Map<String, Object> content(Route route) {
    Map<String, List<Map<String, Object>>> byType = new LinkedHashMap<>();
    for (Route.Output output : route.outputs()) {
      Class<?> type = output.type();
      byType
          .computeIfAbsent(output.mediaType(), key -> new ArrayList<>())
          .add(type == null ? Map.of() : output.isList() ? schemas.listOf(type) : schemas.of(type));
    }
    Map<String, Object> content = new LinkedHashMap<>();
    byType.forEach(
        (mediaType, all) ->
            content.put(
                mediaType, Map.of("schema", all.size() == 1 ? all.get(0) : Map.of("oneOf", all))));
    return content.isEmpty() ? Map.of("text/html", Map.of()) : content;
  }

  private static Map<String, Object> form(Route route) {
    Map<String, Object> properties = new LinkedHashMap<>();
    route.fields().forEach(field -> properties.put(field.name(), schema(field)));
    List<String> required =
        route.fields().stream().filter(FormField::required).map(FormField::name).toList();
    return Map.of(
        "content",
        Map.of(
            route.takesFile() ? "multipart/form-data" : "application/x-www-form-urlencoded",
            Map.of(
                "schema",
                Map.of(
                    "type",
                    "object",
                    "properties",
                    properties,
                    "required",
                    required,
                    "additionalProperties",
                    route.domain() == Route.Domain.LMS))));
  }

  private static Map<String, Object> parameter(FormField field, String where) {
    return Map.of(
        "name", field.name(), "in", where, "required", field.required(), "schema", schema(field));
  }

  private static Map<String, Object> schema(FormField field) {
    return switch (field.content()) {
      case TEXT -> Map.of("type", "string");
      case FLAG -> Map.of("type", "boolean");
      case NUMBER -> Map.of("type", "number");
      case WHOLE -> Map.of("type", "integer", "minimum", 1);
      case TIME -> Map.of("type", "string", "examples", List.of("2027-03-13T23:59+01:00", "none"));
      case CHOICE -> Map.of("type", "string", "enum", field.choices());
      case FILE -> Map.of("type", "string", "contentMediaType", "application/octet-stream");
      case FILES -> Map.of("type", "array", "items", schema(FormField.file()));
    };
  }
}
