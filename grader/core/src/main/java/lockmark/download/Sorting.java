package lockmark.download;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import lockmark.gradebook.Keys;
import lockmark.gradebook.Student;
import lockmark.pipeline.HandIn;
import org.jspecify.annotations.Nullable;

/** The submissions that a layout has found so far, and the entries that are still nobody's. */
final class Sorting {
  private final List<Submitted> found = new ArrayList<>();
  private final Set<String> unattributed = new TreeSet<>();

  Sorting(List<Entry> entries) {
    entries.forEach(entry -> unattributed.add(entry.name()));
  }

  void attribute(Entry entry) {
    unattributed.remove(entry.name());
  }

  void report(String stray) {
    unattributed.add(stray);
  }

  void add(String wantedKey, String name, @Nullable String id, boolean late, HandIn handIn) {
    found.add(
        new Submitted(
            new Student(wantedKey, Normalizer.normalize(name, Normalizer.Form.NFC), id),
            late,
            handIn));
  }

  Download as(String layout) {
    Comparator<Submitted> byKey = Comparator.comparing(submitted -> submitted.student().key());
    Keys keys = new Keys();
    found.sort(byKey);
    List<Submitted> submissions = new ArrayList<>();
    for (Submitted one : found) {
      Student student = one.student();
      submissions.add(
          new Submitted(
              new Student(keys.claim(student.key()), student.name(), student.id()),
              one.late(),
              one.handIn()));
    }
    submissions.sort(byKey);
    return new Download(layout, List.copyOf(submissions), List.copyOf(unattributed));
  }
}
