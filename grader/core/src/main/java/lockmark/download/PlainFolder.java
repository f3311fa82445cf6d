package lockmark.download;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lockmark.intake.Format;

/** A folder, repository, lone file or archive for each student. */
final class PlainFolder {
  private PlainFolder() {}

  static Download read(List<Entry> entries) {
    Sorting sorting = new Sorting(entries);
    List<Entry> submissions = entries.stream().filter(PlainFolder::isSubmission).toList();
    Map<String, Long> uses =
        submissions.stream()
            .collect(Collectors.groupingBy(PlainFolder::stem, Collectors.counting()));
    for (Entry entry : submissions) {
      String stem = stem(entry);
      sorting.attribute(entry);
      sorting.add(
          uses.getOrDefault(stem, 0L) > 1 ? entry.name() : stem, stem, null, false, entry.handIn());
    }
    return sorting.as("folder");
  }

  /** A PDF counts, so that its author is told what is wrong. Notes and rosters do not. */
  static boolean isSubmission(Entry entry) {
    String name = entry.name();
    return !name.startsWith(".")
        && (entry.isFolder()
            || Gathering.mayHoldJava(name)
            || (name.contains(".") && Format.byName(name) != null && !name.endsWith(".xlsx")));
  }

  private static String stem(Entry entry) {
    return entry.isFolder()
        ? entry.name()
        : entry.name().replaceFirst("(?i)(\\.tar|\\.java)?\\.[^.]+$", "");
  }
}
