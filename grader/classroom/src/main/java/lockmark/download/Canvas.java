package lockmark.download;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.gradebook.Keys;
import lockmark.gradebook.Student;

/** Canvas: files called name_[LATE_]user_attachment_file, side by side. */
final class Canvas {
  /** A group's name may end in a small number, as in team_2. */
  private static final Pattern FILE =
      Pattern.compile(
          "(?:(?<late0>LATE_|late_)?anon_(?<anon>[A-Za-z0-9]*[A-Za-z][A-Za-z0-9]*|\\d{5}(?!\\d))"
              + "|(?<name>[^.]*?(?:_\\d{1,2}(?=(?:_LATE)?_\\d{3,}_\\d{3,}_))?)_(?<late>LATE_|late_)?(?<user>\\d+))"
              + "_(?:(?<attachment>\\d+)_(?<file>.+)|(?<page>text|link)\\.html)",
          Pattern.DOTALL);

  /** What Canvas adds to a name that the student has used before. */
  private static final Pattern REPEAT =
      Pattern.compile(
          "-(\\d{1,2}|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(?=(\\.\\w+)+$)");

  private record Attachment(
      String name, boolean late, BigInteger number, String file, DownloadEntry entry) {}

  private Canvas() {}

  static Download read(List<DownloadEntry> entries) {
    Sorting sorting = new Sorting(entries);
    Map<String, List<Attachment>> byUser = new TreeMap<>();
    for (DownloadEntry entry : entries) {
      Matcher match = entry.match(FILE);
      // A folder counts only if it is an unpacked attachment, with the long number of one.
      if (match.matches() && (!entry.isFolder() || entry.name().matches(".*_\\d+_\\d{5,}_.*"))) {
        boolean anonymous = match.group("anon") != null;
        boolean page = match.group("page") != null;
        sorting.attribute(entry);
        byUser
            .computeIfAbsent(match.group(anonymous ? "anon" : "user"), user -> new ArrayList<>())
            .add(
                new Attachment(
                    anonymous ? "anon" : match.group("name"),
                    match.group("late") != null || match.group("late0") != null,
                    new BigInteger(page ? "0" : match.group("attachment")),
                    page ? match.group("page") + ".html" : match.group("file"),
                    entry));
      }
    }
    byUser.forEach(
        (user, attachments) -> {
          attachments.sort(Comparator.comparing(Attachment::number));
          Attachment last = attachments.get(attachments.size() - 1);
          sorting.add(
              new Student(
                  Keys.slug(last.name()) + "-" + user,
                  last.name().isEmpty() ? user : last.name(),
                  last.name().equals("anon") ? "anon_" + user : user),
              attempts(attachments));
        });
    return sorting.as("Canvas");
  }

  /** An attempt ends where a file is uploaded again, and where the uploads begin to be late. */
  private static List<Submitted.Attempt> attempts(List<Attachment> oldestFirst) {
    List<Submitted.Attempt> attempts = new ArrayList<>();
    Map<String, Attachment> latest = new HashMap<>();
    Set<String> sinceLast = new HashSet<>();
    boolean late = oldestFirst.get(0).late();
    for (Attachment one : oldestFirst) {
      String name = REPEAT.matcher(one.file()).replaceFirst("");
      if (sinceLast.contains(name) || one.late() != late) {
        attempts.add(0, attempt(latest, late));
        sinceLast.clear();
      }
      sinceLast.add(name);
      latest.put(name, one);
      late = one.late();
    }
    attempts.add(0, attempt(latest, late));
    return attempts;
  }

  private static Submitted.Attempt attempt(Map<String, Attachment> latest, boolean late) {
    Map<String, DownloadEntry> files = new TreeMap<>();
    latest.values().forEach(one -> files.put(one.file(), one.entry()));
    return new Submitted.Attempt(late, Gathering.handIn(files));
  }
}
