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

  Sorting(List<DownloadEntry> entries) {
    entries.forEach(entry -> unattributed.add(entry.name()));
  }

  void attribute(DownloadEntry entry) {
    unattributed.remove(entry.name());
  }

  void report(String stray) {
    unattributed.add(stray);
  }

  void add(String wantedKey, String name, @Nullable String id, HandIn handIn) {
    add(new Student(wantedKey, name, id), List.of(new Submitted.Attempt(false, handIn)));
  }

  /** The student's key is the wanted one, and the attempts come newest first. */
  void add(Student student, List<Submitted.Attempt> attempts) {
    String name = Normalizer.normalize(student.name(), Normalizer.Form.NFC);
    found.add(
        new Submitted(
            new Student(
                student.key(),
                name,
                student.id(),
                student.sisId(),
                student.login(),
                student.email()),
            List.copyOf(attempts)));
  }

  Download as(String layout) {
    Comparator<Submitted> byKey = Comparator.comparing(submitted -> submitted.student().key());
    Keys keys = new Keys();
    found.sort(byKey);
    List<Submitted> submissions = new ArrayList<>();
    for (Submitted one : found) {
      submissions.add(one.withStudent(one.student().withKey(keys.claim(one.student().key()))));
    }
    submissions.sort(byKey);
    return new Download(layout, List.copyOf(submissions), List.copyOf(unattributed));
  }
}
