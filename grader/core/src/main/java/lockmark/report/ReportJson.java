package lockmark.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;

/** Writes and reads reports. The text is pure ASCII, so it survives any console and log. */
public final class ReportJson {
  private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(
              SerializationFeature.WRITE_ENUMS_USING_TO_STRING, SerializationFeature.INDENT_OUTPUT)
          .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .defaultPrettyPrinter(
              new DefaultPrettyPrinter(
                      Separators.createDefaultInstance()
                          .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                  .withObjectIndenter(INDENT)
                  .withArrayIndenter(INDENT))
          .addMixIn(Details.class, DetailsMixIn.class)
          .addMixIn(Report.class, ReportMixIn.class)
          .build();

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  @JsonSubTypes({
    @JsonSubTypes.Type(Details.Functional.class),
    @JsonSubTypes.Type(Details.Exploration.class),
    @JsonSubTypes.Type(Details.Stress.class),
    @JsonSubTypes.Type(Details.Contention.class)
  })
  private interface DetailsMixIn {}

  private interface ReportMixIn {
    @JsonInclude(JsonInclude.Include.ALWAYS)
    @SuppressWarnings("unused") // Jackson matches it by name
    @Nullable Double score();

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    @SuppressWarnings("unused")
    List<Details.Line> unreached();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @SuppressWarnings("unused")
    List<Report> parts();
  }

  private ReportJson() {}

  /** Does the slow part of the first {@link #write}, which can then overlap with grading. */
  public static void warmUp() {
    Stream.of(Report.class, Finding.class, Details.Functional.class, Details.Exploration.class)
        .forEach(MAPPER::writerFor);
  }

  /** A report, or any other record or list, as JSON with a final line end. */
  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value) + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A record that {@link #write} wrote, which may hold a report. */
  public static <T> T read(byte[] json, Class<T> type) throws IOException {
    return MAPPER.readValue(json, type);
  }

  public static Report read(byte[] json) throws IOException {
    JsonNode tree = MAPPER.readTree(json);
    int version = tree.path("schemaVersion").asInt();
    if (version < 1 || !tree.path("findings").isArray()) {
      throw new IOException("it is not a Lockmark report");
    } else if (version > Report.SCHEMA_VERSION) {
      throw new IOException("it was written by a newer Lockmark (schema version " + version + ")");
    }
    return MAPPER.treeToValue(tree, Report.class);
  }
}
