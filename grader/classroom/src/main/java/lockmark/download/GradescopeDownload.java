package lockmark.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lockmark.gradebook.Keys;
import lockmark.gradebook.Student;
import lockmark.intake.Rejection;
import org.yaml.snakeyaml.LoaderOptions;

/** GradescopeDownload: folders called submission_id, and a YAML file that says whose they are. */
final class GradescopeDownload {
  private static final class Attempt {
    final List<Map<String, String>> submitters = new ArrayList<>();
    final Map<String, String> fields = new HashMap<>();
    final String folder;

    Attempt(String folder) {
      this.folder = folder;
    }

    String time() {
      return fields.getOrDefault("created_at", "").replace('T', ' ');
    }
  }

  private static final class Submitter {
    final List<Submitted.Attempt> attempts = new ArrayList<>();
    Student student;

    Submitter(Student student) {
      this.student = student;
    }
  }

  private GradescopeDownload() {}

  static Download read(List<DownloadEntry> entries) throws IOException, Rejection {
    Sorting sorting = new Sorting(entries);
    Map<String, DownloadEntry> folders = new HashMap<>();
    List<Attempt> attempts = new ArrayList<>();
    for (DownloadEntry entry : entries) {
      if (entry.name().matches("submission_metadata\\.ya?ml") && !entry.isFolder()) {
        attempts.addAll(metadata(entry));
        sorting.attribute(entry);
      } else {
        folders.putIfAbsent(number(entry.name()), entry);
      }
    }
    attempts.sort(
        Comparator.comparing(Attempt::time)
            .thenComparing(attempt -> attempt.folder.length())
            .thenComparing(attempt -> attempt.folder));
    Set<Submitter> submitters = new LinkedHashSet<>();
    Map<String, Submitter> byMark = new HashMap<>();
    for (Attempt attempt : attempts) {
      DownloadEntry entry = folders.get(number(attempt.folder));
      for (Map<String, String> fields : attempt.submitters) {
        Student student = student(fields, attempt.folder);
        if (entry == null) {
          sorting.report(attempt.folder + " (of " + student.name() + ", but not in the download)");
          continue;
        }
        sorting.attribute(entry);
        // One who has changed their name or their address between attempts is still one student.
        String address =
            "@" + requireNonNullElse(student.email(), student.key()).toLowerCase(Locale.ROOT);
        Submitter submitter =
            byMark.getOrDefault(
                address, byMark.getOrDefault(student.key(), new Submitter(student)));
        submitter.student = student;
        submitter.attempts.add(
            0, new Submitted.Attempt("true".equals(attempt.fields.get("late")), entry.handIn()));
        submitters.add(submitter);
        byMark.put(address, submitter);
        byMark.put(student.key(), submitter);
      }
    }
    submitters.forEach(submitter -> sorting.add(submitter.student, submitter.attempts));
    return sorting.as("Gradescope");
  }

  private static Student student(Map<String, String> fields, String folder) {
    String id = fields.getOrDefault("sid", fields.get("email"));
    String name = fields.getOrDefault("name", id == null ? folder : id);
    String key = Keys.slug(name) + "-" + (id == null ? number(folder) : id);
    return new Student(key, name, id, fields.get("sid"), null, fields.get("email"));
  }

  private static String number(String folder) {
    return folder.replaceFirst("^(?:submission_)?(\\d+)(\\..*)?$", "$1");
  }

  /** Streamed, since the file also holds the results of every earlier attempt. */
  private static List<Attempt> metadata(DownloadEntry file) throws IOException, Rejection {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    List<Attempt> attempts = new ArrayList<>();
    try (InputStream in = file.open();
        JsonParser parser = YAMLFactory.builder().loaderOptions(options).build().createParser(in)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        Attempt attempt = new Attempt(parser.currentName());
        attempts.add(attempt);
        parser.nextToken();
        fields(parser, attempt.fields, attempt.submitters);
      }
    } catch (JsonProcessingException e) {
      throw Downloads.refusal(
          file.name() + " is damaged, so the submissions have no names",
          "export the submissions again");
    }
    return attempts;
  }

  /** Takes a map's values as they are spelt, so that an id keeps its leading zeros. */
  private static void fields(
      JsonParser parser, Map<String, String> fields, List<Map<String, String>> submitters)
      throws IOException {
    if (!parser.isExpectedStartObjectToken()) {
      parser.skipChildren();
      return;
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName().replaceFirst("^:", "");
      JsonToken value = parser.nextToken();
      if (key.equals("submitters") && value == JsonToken.START_ARRAY) {
        while (parser.nextToken() != JsonToken.END_ARRAY && parser.hasCurrentToken()) {
          Map<String, String> submitter = new HashMap<>();
          fields(parser, submitter, new ArrayList<>());
          submitters.add(submitter);
        }
      } else if (value == JsonToken.VALUE_EMBEDDED_OBJECT) {
        fields.put(key, new String(parser.getBinaryValue(), UTF_8));
      } else if (value.isScalarValue()
          && value != JsonToken.VALUE_NULL
          && !parser.getText().isBlank()) {
        fields.put(key, parser.getText().strip());
      } else {
        parser.skipChildren();
      }
    }
  }
}
