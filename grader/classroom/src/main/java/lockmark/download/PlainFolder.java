package lockmark.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lockmark.intake.Format;

/** A folder, repository, lone file or archive for each student. */
final class PlainFolder {
  private PlainFolder() {}

  static Download read(List<DownloadEntry> entries) {
    Sorting sorting = new Sorting(entries);
    Map<String, List<DownloadEntry>> byStem = new TreeMap<>();
    for (DownloadEntry entry : entries) {
      if (isSubmission(entry)) {
        sorting.attribute(entry);
        byStem.computeIfAbsent(stem(entry), stem -> new ArrayList<>()).add(entry);
      }
    }
    byStem.forEach(
        (stem, own) -> {
          // A report that lies beside the code is not a second hand-in.
          List<DownloadEntry> code =
              own.stream().filter(e -> e.isFolder() || Gathering.mayHoldJava(e.name())).toList();
          for (DownloadEntry entry : code.isEmpty() ? own.subList(0, 1) : code) {
            sorting.add(code.size() > 1 ? entry.name() : stem, stem, null, entry.handIn());
          }
        });
    return sorting.as("folder");
  }

  /** A PDF counts, so that its author is told what is wrong. Notes and rosters do not. */
  static boolean isSubmission(DownloadEntry entry) {
    String name = entry.name();
    return !name.startsWith(".")
        && (entry.isFolder()
            || Gathering.mayHoldJava(name)
            || (name.contains(".") && Format.byName(name) != null && !name.endsWith(".xlsx")));
  }

  private static String stem(DownloadEntry entry) {
    return entry.isFolder()
        ? entry.name()
        : entry.name().replaceFirst("(?i)(\\.tar|\\.java)?\\.[^.]+$", "");
  }
}
