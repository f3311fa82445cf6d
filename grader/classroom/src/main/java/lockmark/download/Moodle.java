package lockmark.download;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.gradebook.Keys;
import lockmark.gradebook.Student;

/** Moodle: a folder called Name_participant_assignsubmission_file, or files with that prefix. */
final class Moodle {
  private static final Pattern ENTRY =
      Pattern.compile("(.*?)_(\\d+)_assignsubmission_([a-z]+)_?(.*)", Pattern.DOTALL);

  private Moodle() {}

  static Download read(List<DownloadEntry> entries) {
    Sorting sorting = new Sorting(entries);
    Map<String, String> names = new HashMap<>();
    Map<String, Map<String, DownloadEntry>> files = new TreeMap<>();
    for (DownloadEntry entry : entries) {
      Matcher match = entry.match(ENTRY);
      if (match.matches()) {
        String participant = match.group(2);
        String path =
            match.group(3).equals("file") ? match.group(4) : match.group(3) + "/" + match.group(4);
        names.putIfAbsent(participant, match.group(1).replace('_', ' '));
        if (files.computeIfAbsent(participant, p -> new TreeMap<>()).putIfAbsent(path, entry)
            == null) {
          sorting.attribute(entry);
        }
      }
    }
    files.forEach(
        (participant, own) -> {
          String name = requireNonNull(names.get(participant));
          sorting.add(
              Keys.slug(name) + "-" + participant,
              name,
              Student.PARTICIPANT + participant,
              Gathering.handIn(own));
        });
    return sorting.as("Moodle");
  }
}
