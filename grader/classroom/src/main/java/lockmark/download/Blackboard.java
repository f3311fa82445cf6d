package lockmark.download;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.gradebook.Student;
import lockmark.intake.Decoder;

/** Blackboard: files called assignment_user_attempt_time_file, and a receipt for each attempt. */
final class Blackboard {
  private static final int RECEIPT_BYTES = 1 << 20;

  /** The word "attempt" is translated. */
  private static final Pattern FILE =
      Pattern.compile(
          "(.+?_.+?)_[\\p{L} ]+_(\\d{4}(?:-\\d\\d){5})(?:_(.+)|(\\.txt)|(\\.\\w+))",
          Pattern.DOTALL);

  private static final Pattern NAME =
      Pattern.compile("\\A[^:\\n]+: *(.*?) *\\(([^()\\n]+)\\) *(?:\\n|\\z)");
  private static final Pattern PAIR =
      Pattern.compile("(?m)^\\h+Original filename: *(.+?) *\\n\\h+Filename: *(.+?) *$");
  private static final Pattern LATE = Pattern.compile("(?mi)^Date Submitted:.*\\blate\\b");

  private static final class Attempt {
    final Map<String, DownloadEntry> files = new TreeMap<>();
    String receipt = "";
  }

  private Blackboard() {}

  static Download read(List<DownloadEntry> entries) throws IOException {
    Sorting sorting = new Sorting(entries);
    Map<String, DownloadEntry> strays = new HashMap<>();
    TreeMap<String, TreeMap<String, Attempt>> attempts = new TreeMap<>();
    for (DownloadEntry entry : entries) {
      Matcher match = entry.match(FILE);
      // A student's own file may be named after a time, behind another platform's prefix.
      if (!match.matches()
          || (match.group(1).matches(".*_\\d+_(\\d{3,}|assignsubmission)(_.*)?")
              && !entry.name().contains("_attempt_"))) {
        strays.put(entry.name(), entry);
        continue;
      }
      sorting.attribute(entry);
      Attempt attempt =
          attempts
              .computeIfAbsent(match.group(1), head -> new TreeMap<>())
              .computeIfAbsent(match.group(2), time -> new Attempt());
      if (match.group(4) != null && !entry.isFolder()) {
        try (InputStream in = entry.open()) {
          attempt.receipt = Decoder.text(in.readNBytes(RECEIPT_BYTES));
        }
      } else {
        attempt.files.put(match.group(3) != null ? match.group(3) : entry.name(), entry);
      }
    }
    attempts.forEach(
        (head, own) -> {
          own.values().forEach(attempt -> restoreNames(attempt, strays, sorting));
          Attempt last = own.lastEntry().getValue();
          Matcher named = NAME.matcher(last.receipt);
          boolean known = named.find();
          String user =
              known
                  ? named.group(2)
                  : head.substring(titleLength(attempts.firstKey(), attempts.lastKey(), head));
          sorting.add(
              new Student(user, known ? named.group(1) : user, user, null, user, null),
              own.descendingMap().values().stream()
                  .map(
                      one ->
                          new Submitted.Attempt(
                              LATE.matcher(one.receipt).find(), Gathering.handIn(one.files)))
                  .toList());
        });
    return sorting.as("Blackboard");
  }

  /** Stored names can be mangled; the receipt has the student's own. */
  private static void restoreNames(
      Attempt attempt, Map<String, DownloadEntry> strays, Sorting sorting) {
    Map<String, DownloadEntry> originals = new HashMap<>();
    for (Matcher pair = PAIR.matcher(attempt.receipt); pair.find(); ) {
      String stored = pair.group(2);
      DownloadEntry entry =
          attempt.files.values().stream()
              .filter(file -> file.name().equals(stored))
              .findFirst()
              .orElseGet(() -> strays.remove(stored));
      if (entry != null) {
        attempt.files.values().remove(entry);
        sorting.attribute(entry);
        originals.put(originals.containsKey(pair.group(1)) ? stored : pair.group(1), entry);
      }
    }
    attempt.files.putAll(originals);
  }

  /** Titles and user names may both hold underscores. The title is what all names start with. */
  private static int titleLength(String first, String last, String head) {
    int differ = Arrays.mismatch(first.toCharArray(), last.toCharArray());
    int end = head.lastIndexOf('_', differ < 0 ? head.length() : differ - 1);
    return (end < 0 ? head.lastIndexOf('_') : end) + 1;
  }
}
