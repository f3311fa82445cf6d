package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Holds every answer that a test gets to the service's own OpenAPI description. */
final class Described {
  private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();
  private static JsonNode description;

  private Described() {}

  private static synchronized JsonNode description(URI server) throws IOException {
    if (description == null) {
      try (InputStream in = server.resolve("/openapi.json").toURL().openStream()) {
        description = new ObjectMapper().readTree(in);
      }
      // Readers are to expect new fields, but here each one must be described.
      description.path("components").path("schemas").properties().stream()
          .filter(schema -> !schema.getKey().equals("Report"))
          .forEach(schema -> ((ObjectNode) schema.getValue()).put("additionalProperties", false));
    }
    return description;
  }

  static void check(HttpResponse<String> response) throws IOException {
    if (response.request().headers().firstValue("Authorization").isEmpty()) {
      return; // a browser is sent to pages
    }
    JsonNode all = description(response.uri());
    JsonNode responses =
        all.path("paths").properties().stream()
            .filter(
                path ->
                    response
                        .uri()
                        .getRawPath()
                        .matches(path.getKey().replaceAll("\\{\\w+}", "[^/]+")))
            .map(
                path ->
                    path.getValue()
                        .path(response.request().method().toLowerCase(Locale.ROOT))
                        .path("responses"))
            .findFirst()
            .orElse(null);
    if (responses == null
        || response.statusCode() == 303
        || (response.uri().getPath().equals("/healthz") && response.statusCode() == 503)) {
      return;
    }
    String mediaType =
        response.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");
    JsonNode content =
        responses
            .path(response.statusCode() < 400 ? Integer.toString(response.statusCode()) : "default")
            .path("content");
    assertThat(content.has(mediaType))
        .as("%s is described as giving %s", response, mediaType)
        .isTrue();
    if (mediaType.equals("application/json")) {
      JsonNode schema = content.path(mediaType).path("schema");
      assertThat(
              SCHEMAS
                  .computeIfAbsent(
                      schema.toString(),
                      key ->
                          SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                              .getSchema(
                                  ((ObjectNode) schema)
                                      .deepCopy()
                                      .set("components", all.path("components"))
                                      .toString()))
                  .validate(response.body(), InputFormat.JSON))
          .as("%s", response)
          .isEmpty();
    }
  }
}
