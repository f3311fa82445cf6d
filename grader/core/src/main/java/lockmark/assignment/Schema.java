package lockmark.assignment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A rule of {@code assignment.schema.json}, which is where the keys, types and ranges stand.
 *
 * <p>A general validator takes longer to load than a student should wait, and knows neither a
 * value's line nor its likely spelling. This one has only the keywords that the schema uses, and
 * refuses a schema with any other; a test holds it to a general one's verdicts. YAML's scalars have
 * no type of their own here: {@code title: 2026} is text, and {@code "80"} a number.
 */
final class Schema {
  private static final Pattern INTEGER = Pattern.compile("[-+]?\\d[\\d_]*");
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d_]*(\\.\\d+)?");

  static final Schema ASSIGNMENT = load();
  static final Schema HIDDEN = ASSIGNMENT.definition("hidden");

  private @Nullable String reference;
  private @Nullable String title;
  private @Nullable Pattern pattern;
  private final List<String> types = new ArrayList<>();
  private final List<String> choices = new ArrayList<>();
  private final List<Schema> alternatives = new ArrayList<>();
  private final Map<String, Schema> properties = new LinkedHashMap<>();
  private final Map<String, Schema> definitions = new LinkedHashMap<>();
  private final Map<String, Double> bounds = new LinkedHashMap<>();
  private final List<String> required = new ArrayList<>();
  private @Nullable Schema keys;
  private @Nullable Schema values;
  private @Nullable Schema items;
  private boolean closed;

  private Schema() {}

  private static Schema load() {
    try (InputStream in =
            requireNonNull(Schema.class.getResourceAsStream("assignment.schema.json"));
        JsonParser parser = new JsonFactory().createParser(in)) {
      parser.nextToken();
      return read(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Schema read(JsonParser parser) throws IOException {
    Schema schema = new Schema();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String keyword = parser.currentName();
      JsonToken token = parser.nextToken();
      switch (keyword) {
        case "$schema", "description", "default", "examples" -> parser.skipChildren();
        case "$ref" -> schema.reference = parser.getText().replaceFirst("^#(/\\$defs/)?", "");
        case "title" -> schema.title = parser.getText();
        case "pattern" -> schema.pattern = Pattern.compile(parser.getText());
        case "type" -> readTexts(parser, schema.types);
        case "enum", "const" -> readTexts(parser, schema.choices);
        case "required" -> readTexts(parser, schema.required);
        case "properties" -> readNamed(parser, schema.properties);
        case "$defs" -> readNamed(parser, schema.definitions);
        case "propertyNames" -> schema.keys = read(parser);
        case "items" -> schema.items = read(parser);
        case "additionalProperties" -> {
          schema.closed = token == JsonToken.VALUE_FALSE;
          schema.values = token == JsonToken.START_OBJECT ? read(parser) : null;
        }
        case "anyOf" -> {
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            schema.alternatives.add(read(parser));
          }
        }
        case "minimum", "exclusiveMinimum", "maximum", "minItems", "maxItems" ->
            schema.bounds.put(keyword, parser.getDoubleValue());
        default -> throw new IllegalStateException("the schema's " + keyword + " is not checked");
      }
    }
    return schema;
  }

  /** A null among them is left out, since any key may be set to nothing. */
  private static void readTexts(JsonParser parser, List<String> texts) throws IOException {
    if (!parser.isExpectedStartArrayToken()) {
      texts.add(parser.getText());
      return;
    }
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (!parser.getText().equals("null")) {
        texts.add(parser.getText());
      }
    }
  }

  private static void readNamed(JsonParser parser, Map<String, Schema> named) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      parser.nextToken();
      named.put(name, read(parser));
    }
  }

  private Schema definition(String name) {
    return name.isEmpty() ? this : requireNonNull(definitions.get(name), name);
  }

  private Schema resolved() {
    return reference == null ? this : ASSIGNMENT.definition(reference).resolved();
  }

  /** Throws at the first thing in the setting that breaks this rule. */
  void check(Setting setting) {
    if (reference != null) {
      resolved().check(setting);
    } else if (!alternatives.isEmpty()) {
      alternativeFor(setting).check(setting);
    } else if (!setting.isSet()) {
      if (setting.isBlank() && !types.contains("object") && !types.contains("array")) {
        throw setting.mistake("the value is missing");
      }
    } else if (!admits(setting)) {
      throw setting.mistake("expected " + expectation() + insteadOf(setting));
    } else if (setting.value() instanceof Map) {
      checkEntries(setting);
    } else if (setting.value() instanceof List) {
      checkElements(setting);
    } else {
      checkText(setting);
    }
  }

  /** The schema's alternatives differ in type, so at most one can apply. */
  private Schema alternativeFor(Setting setting) {
    for (Schema alternative : alternatives) {
      Schema rule = alternative.resolved();
      // A key with no entries below it is an empty list.
      if (setting.isBlank() ? rule.types.contains("array") : rule.admits(setting)) {
        return rule;
      }
    }
    return alternatives.get(0);
  }

  private boolean admits(Setting setting) {
    if (!alternatives.isEmpty()) {
      return alternativeFor(setting).resolved().admits(setting);
    } else if (!(setting.value() instanceof String text)) {
      return !setting.isSet()
          || types.contains(setting.value() instanceof Map ? "object" : "array");
    } else {
      return types.isEmpty()
          || types.contains("string")
          || (types.contains("boolean") && text.matches("(?i)true|false"))
          || (types.contains("integer") && INTEGER.matcher(text).matches())
          || (types.contains("number") && NUMBER.matcher(text).matches());
    }
  }

  private void checkEntries(Setting setting) {
    for (Map.Entry<String, Setting> entry : setting.entries().entrySet()) {
      String name = entry.getKey();
      Setting value = entry.getValue();
      Schema names = keys == null ? null : keys.resolved();
      Collection<String> known = names == null ? properties.keySet() : names.choices;
      if ((closed || (names != null && !known.isEmpty())) && !known.contains(name)) {
        throw value.mistake("unknown key" + adviceOnKey(name, value, known));
      } else if (names != null && !names.fitsPattern(name)) {
        throw value.mistake("expected " + names.title + adviceOnKey(name, value, known));
      }
      Schema rule = properties.getOrDefault(name, values);
      if (rule != null) {
        rule.check(value);
      }
    }
    for (String name : required) {
      if (!setting.get(name).isSet()) {
        throw setting.get(name).mistake("this key is needed");
      }
    }
  }

  /** Between braces, a missing space or a stray comma makes a key that has no value. */
  private static String adviceOnKey(String name, Setting value, Collection<String> known) {
    if (value.isBlank() && name.matches("[\\w-]+ ?[:=].*")) {
      return "; write a colon and then a space between a key and its value";
    } else if (value.isBlank() && name.matches("\\d+")) {
      return "; a comma ends a value, so write a decimal point, as in 7.5";
    }
    String advice = known.isEmpty() ? "" : Setting.advice(name, known);
    return value.isBlank() && !advice.endsWith("?")
        ? advice + ". If it belongs to the value before it, put that in quotation marks"
        : advice;
  }

  private void checkElements(Setting setting) {
    int size = setting.list().size();
    if (size < bound("minItems", 0) || size > bound("maxItems", size)) {
      throw setting.mistake("expected " + range("minItems", "maxItems") + " entries, not " + size);
    }
    for (Setting element : setting.list()) {
      if (element.isBlank()) {
        throw element.mistake("an entry of the list is empty");
      } else if (items != null) {
        items.check(element);
      }
    }
  }

  private void checkText(Setting setting) {
    if (!choices.isEmpty()) {
      setting.oneOf(choices);
    }
    boolean inRange = true;
    if (!bounds.isEmpty()) {
      double number = Double.parseDouble(setting.text().replace("_", ""));
      inRange =
          number >= bound("minimum", number)
              && number <= bound("maximum", number)
              && number > bound("exclusiveMinimum", Double.NEGATIVE_INFINITY)
              && Double.isFinite(number);
    }
    if (!inRange || !fitsPattern(setting.text())) {
      throw setting.mistake("expected " + expectation() + insteadOf(setting));
    }
  }

  private boolean fitsPattern(String text) {
    return pattern == null || pattern.matcher(text).find();
  }

  private double bound(String keyword, double otherwise) {
    return bounds.getOrDefault(keyword, otherwise);
  }

  private String expectation() {
    if (types.contains("object")) {
      return "keys with values";
    } else if (title != null) {
      return title;
    } else if (types.contains("array")) {
      return "a list, written [a, b]";
    } else if (types.contains("boolean")) {
      return "true or false";
    } else if (types.contains("integer") || types.contains("number")) {
      return (types.contains("integer") ? "a whole number" : "a number")
          + (bounds.containsKey("exclusiveMinimum")
              ? " above " + (long) bound("exclusiveMinimum", 0)
              : bounds.isEmpty() ? "" : ", " + range("minimum", "maximum"));
    }
    return "a single value";
  }

  private String range(String lower, String upper) {
    long least = (long) bound(lower, 0);
    long most = (long) bound(upper, -1);
    if (most < 0) {
      return "at least " + least;
    }
    return least == most ? "exactly " + most : "from " + least + " to " + most;
  }

  private static String insteadOf(Setting setting) {
    if (!(setting.value() instanceof String text)) {
      return "";
    }
    return ", not '" + text + "'" + (text.matches("\\d+,\\d+") ? "; write a decimal point" : "");
  }
}
