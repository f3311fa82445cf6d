package lockmark.batch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lockmark.download.Download;
import lockmark.download.Submitted;
import lockmark.gradebook.Attendance;
import lockmark.gradebook.Roster;
import lockmark.gradebook.Student;
import org.jspecify.annotations.Nullable;

/**
 * Who is in a class: those who handed in and, with a roster, those who did not.
 *
 * @param submissions with the roster's names and ids
 * @param warnings the files, submissions and rows that could not be placed
 */
public record ClassList(
    List<Submitted> submissions, Attendance attendance, boolean hasRoster, List<String> warnings) {

  public static ClassList of(Download download, @Nullable Roster roster) {
    List<Student> handedIn = download.submissions().stream().map(Submitted::student).toList();
    Attendance attendance =
        roster == null ? Attendance.of(handedIn) : Attendance.of(roster, handedIn);
    List<String> warnings = new ArrayList<>();
    download.unattributed().forEach(name -> warnings.add("no student could be found for " + name));
    if (roster != null) {
      warnings.addAll(roster.warnings());
    }
    attendance
        .notes()
        .forEach(
            (key, note) -> {
              if (attendance.present().containsKey(key)) {
                warnings.add(key + " is " + note);
              }
            });
    return new ClassList(
        download.submissions().stream()
            .map(
                one ->
                    one.withStudent(
                        Objects.requireNonNull(attendance.present().get(one.student().key()))))
            .toList(),
        attendance,
        roster != null,
        List.copyOf(warnings));
  }

  public List<Student> students() {
    return Stream.of(attendance.present().values(), attendance.absent(), attendance.unsure())
        .flatMap(Collection::stream)
        .toList();
  }
}
