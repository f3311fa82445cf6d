package lockmark.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lockmark.intake.Decoder;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads a YAML file into {@link Setting}s. Nothing that is written in it is passed over. */
final class YamlFile {
  private static final int MOST_DEPTH = 50;
  private static final Set<String> NOTHING = Set.of("", "~", "null", "Null", "NULL");

  private final Path file;
  private final Parser parser;
  private final boolean lenient;

  private YamlFile(Path file, String text, boolean lenient) {
    this.lenient = lenient;
    this.file = file;
    parser = new ParserImpl(new StreamReader(text), new LoaderOptions());
  }

  static Setting read(Path file) {
    return read(file, false);
  }

  /** As release 1.0.0 did: only the first document, with an alias as text and without tags. */
  static Setting readLeniently(Path file) {
    return read(file, true);
  }

  private static Setting read(Path file, boolean lenient) {
    try {
      return new YamlFile(
              file, Decoder.text(Files.readAllBytes(file)).replace('\u00a0', ' '), lenient)
          .root();
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark() != null ? e.getProblemMark() : e.getContextMark();
      String context = e.getContext() == null ? "" : e.getContext() + ": ";
      throw new AssignmentException(
          file
              + ":"
              + (mark == null ? 1 : mark.getLine() + 1)
              + ": not valid YAML: "
              + context
              + e.getProblem());
    } catch (YAMLException | NumberFormatException e) {
      throw new AssignmentException(file + ":1: not valid YAML: " + e.getMessage());
    } catch (IOException e) {
      throw new AssignmentException(file + ": cannot be read: " + e);
    }
  }

  static boolean isUnicode(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      String text = new String(bytes, UTF_8);
      return text.indexOf('\ufffd') < 0 || text.indexOf(0) >= 0;
    } catch (IOException e) {
      return true; // it was read a moment ago, and this is only for a warning
    }
  }

  private Setting root() {
    Setting root = new Setting(file, 1, "", null);
    parser.getEvent();
    while (parser.getEvent().is(Event.ID.DocumentStart)) {
      Setting document = value("", root.isSet() ? nextLine() : 1, 0);
      if (lenient) {
        return document;
      } else if (root.isSet() && document.isSet()) {
        throw document.mistake("what follows '---' would be ignored; delete that line");
      }
      root = document.isSet() ? document : root;
      parser.getEvent();
    }
    return root;
  }

  private int nextLine() {
    return parser.peekEvent().getStartMark().getLine() + 1;
  }

  private Setting value(String key, int line, int depth) {
    Event event = parser.getEvent();
    var here = new Setting(file, line, key, null);
    String tag = event instanceof ScalarEvent scalar ? scalar.getTag() : null;
    if (lenient && event instanceof AliasEvent alias) {
      return new Setting(file, line, key, alias.getAnchor());
    } else if (event.is(Event.ID.Alias)
        || (!lenient && tag != null && !tag.startsWith("tag:yaml.org"))) {
      throw here.mistake(
          "YAML's aliases and tags are not read; put a text that starts with * or ! in quotation marks");
    } else if (depth > MOST_DEPTH) {
      throw here.mistake("this is nested too deeply");
    } else if (event instanceof ScalarEvent scalar) {
      boolean unset = scalar.isPlain() && NOTHING.contains(scalar.getValue());
      return new Setting(
          file, line, key, unset ? null : scalar.getValue(), unset && scalar.getValue().isEmpty());
    } else if (event.is(Event.ID.SequenceStart)) {
      List<Setting> elements = new ArrayList<>();
      while (!parser.checkEvent(Event.ID.SequenceEnd)) {
        elements.add(value(key, nextLine(), depth + 1));
      }
      parser.getEvent();
      return new Setting(file, line, key, elements);
    }
    Map<String, Setting> entries = new LinkedHashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      int at = nextLine();
      String name = value(key, at, depth + 1).text();
      Setting entry = value(key.isEmpty() ? name : key + "." + name, at, depth + 1);
      if (entries.put(name, entry) != null) {
        throw entry.mistake("this key is given twice");
      }
    }
    parser.getEvent();
    return new Setting(file, line, key, entries);
  }
}
