package lockmark.service.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lockmark.report.Report;
import lockmark.service.http.Assets;
import org.jspecify.annotations.Nullable;

/** Describes the records that answers are made from, as the JSON that they become. */
final class JsonSchemas {
  private static final String PLACE = "#/components/schemas/";
  private static final Map<Class<?>, String> SCALARS =
      Map.of(
          String.class,
          "string",
          boolean.class,
          "boolean",
          Boolean.class,
          "boolean",
          int.class,
          "integer",
          Integer.class,
          "integer",
          long.class,
          "integer",
          Long.class,
          "integer",
          double.class,
          "number",
          Double.class,
          "number");

  private final Map<String, Object> named = new TreeMap<>();
  private final Map<String, Class<?>> owners = new HashMap<>();

  /** All that {@link #of} has referred to. */
  Map<String, Object> named() {
    return named;
  }

  Map<String, Object> of(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType() == List.class
          ? listOf(arguments[0])
          : Map.of("type", "object", "additionalProperties", of(arguments[1]));
    }
    Class<?> plain = (Class<?>) type;
    if (SCALARS.containsKey(plain)) {
      return Map.of("type", SCALARS.get(plain));
    } else if (plain.isEnum()) {
      return Map.of(
          "type",
          "string",
          "enum",
          Arrays.stream(plain.getEnumConstants()).map(Object::toString).toList());
    } else if (plain == JsonNode.class) {
      return Map.of("type", List.of("object", "null"));
    }
    Class<?> owner = owners.putIfAbsent(plain.getSimpleName(), plain);
    if (owner == null) {
      named.put(plain.getSimpleName(), plain == Report.class ? report() : record(plain));
    } else if (owner != plain) {
      throw new IllegalArgumentException(owner + " and " + plain + " have the same name");
    }
    return Map.of("$ref", PLACE + plain.getSimpleName());
  }

  Map<String, Object> listOf(Type element) {
    return Map.of("type", "array", "items", of(element));
  }

  private Map<String, Object> record(Class<?> type) {
    Map<String, Object> properties = new LinkedHashMap<>();
    List<String> required = new ArrayList<>();
    addComponents(type, properties, required);
    return Map.of("type", "object", "properties", properties, "required", required);
  }

  /** A null is left out of an answer, unless the component is marked to be included. */
  private void addComponents(Class<?> type, Map<String, Object> properties, List<String> required) {
    for (RecordComponent component : type.getRecordComponents()) {
      if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
        addComponents(component.getType(), properties, required);
        continue;
      }
      JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
      String name = renamed == null ? component.getName() : renamed.value();
      boolean included = component.getAccessor().isAnnotationPresent(JsonInclude.class);
      Map<String, Object> schema = of(component.getGenericType());
      properties.put(
          name, included ? Map.of("anyOf", List.of(schema, Map.of("type", "null"))) : schema);
      if (included || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        required.add(name);
      }
    }
  }

  private static JsonNode report() {
    try {
      var schema =
          (ObjectNode)
              new ObjectMapper()
                  .readTree(
                      Assets.resource("report.schema.json")
                          .replace("\"#/", "\"" + PLACE + "Report/"));
      return schema.without("$schema");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
