package lockmark.assignment;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.intake.Decoder;

/** Reads a YAML file into {@link Setting}s. */
final class YamlFile {
  private static final YAMLFactory FACTORY = new YAMLFactory();

  private YamlFile() {}

  static Setting read(Path file) {
    try (JsonParser parser =
        FACTORY.createParser(Decoder.text(Files.readAllBytes(file)).replace('\u00a0', ' '))) {
      parser.nextToken();
      return value(parser, file, "", 1);
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      String cause =
          e.getOriginalMessage()
              .lines()
              .filter(l -> !l.isBlank() && !l.startsWith(" "))
              .collect(joining(": "));
      throw new AssignmentException(file + ":" + line + ": not valid YAML: " + cause);
    } catch (IOException e) {
      throw new AssignmentException(file + ": cannot be read: " + e);
    }
  }

  private static Setting value(JsonParser parser, Path file, String key, int line)
      throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Setting> entries = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        int at = parser.currentTokenLocation().getLineNr();
        parser.nextToken();
        Setting entry = value(parser, file, key.isEmpty() ? name : key + "." + name, at);
        if (entries.put(name, entry) != null) {
          throw entry.mistake("this key is given twice");
        }
      }
      return new Setting(file, line, key, entries);
    } else if (token == JsonToken.START_ARRAY) {
      List<Setting> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value(parser, file, key, parser.currentTokenLocation().getLineNr()));
      }
      return new Setting(file, line, key, elements);
    }
    return new Setting(
        file, line, key, token == null || token == JsonToken.VALUE_NULL ? null : parser.getText());
  }
}
