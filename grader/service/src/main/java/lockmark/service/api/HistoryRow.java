package lockmark.service.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import lockmark.pages.Pages;
import lockmark.service.course.Enrolment;
import lockmark.service.http.Exchange;
import lockmark.service.store.History;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the history, as staff see it.
 *
 * @param before JSON's null if there was nothing before
 */
public record HistoryRow(
    long number,
    String when,
    String who,
    String what,
    @Nullable String assignment,
    @Nullable String student,
    JsonNode before,
    JsonNode after) {

  private static final ObjectMapper JSON = new ObjectMapper();

  /** The latest entries that the request's fields select, the oldest first. */
  public static List<HistoryRow> latest(Exchange x, int most, LongFunction<String> time) {
    return x
        .course
        .history()
        .latest(
            most,
            x.fields().text("assignment").orElse(null),
            x.fields().text("student").map(new Enrolment(x.course, x.caller())::find).orElse(null))
        .stream()
        .map(entry -> of(entry, time))
        .toList();
  }

  private static HistoryRow of(History.Entry entry, LongFunction<String> time) {
    try {
      return new HistoryRow(
          entry.ordinal(),
          time.apply(entry.madeAt()),
          Objects.requireNonNullElse(
              entry.actor(), entry.kind().equals("grade") ? "grader" : "the server's owner"),
          entry.kind(),
          entry.assignment(),
          entry.student(),
          JSON.readTree(String.valueOf(entry.oldValue())),
          JSON.readTree(String.valueOf(entry.newValue())));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each field that differs, as in "score: 15 → 100". */
  public List<String> differences() {
    return Stream.of(before, after)
        .flatMap(value -> value.properties().stream().map(field -> field.getKey()))
        .distinct()
        .filter(
            name ->
                !name.equals("submission")
                    && (name.equals("key")
                        || !words(before.path(name)).equals(words(after.path(name)))))
        .map(
            name ->
                name
                    + ": "
                    + (before.isNull() || before.path(name).equals(after.path(name))
                        ? ""
                        : words(before.path(name)) + " → ")
                    + words(after.path(name)))
        .toList();
  }

  private static String words(JsonNode value) {
    if (value.isNumber()) {
      return Pages.points(value.asDouble());
    } else if (value.isArray()) {
      return Integer.toString(value.size());
    } else if (value.isBoolean()) {
      return value.asBoolean() ? "yes" : "no";
    }
    return value.isTextual() && !value.asText().isEmpty() ? value.asText() : "none";
  }
}
