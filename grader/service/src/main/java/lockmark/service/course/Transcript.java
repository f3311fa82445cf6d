package lockmark.service.course;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.report.Report;
import lockmark.service.store.Member;

/**
 * One student's grades in the whole course, as staff see them.
 *
 * @param grades by the assignment's id, the earliest deadline first
 */
public record Transcript(Member student, Map<String, Gradebook.Row> grades) {

  /** For the assignments that are published, in the order of the students. */
  public static List<Transcript> of(Course course, List<Member> students) {
    List<Gradebook> gradebooks = Gradebook.ofCourse(course, students);
    List<Transcript> transcripts = new ArrayList<>();
    for (int i = 0; i < students.size(); i++) {
      Map<String, Gradebook.Row> grades = new LinkedHashMap<>();
      for (Gradebook gradebook : gradebooks) {
        grades.put(gradebook.assignment().id(), gradebook.rows().get(i));
      }
      transcripts.add(new Transcript(students.get(i), grades));
    }
    return transcripts;
  }

  public double total() {
    return Report.round(
        grades.values().stream().mapToDouble(row -> requireNonNullElse(row.score(), 0.0)).sum());
  }

  public double maxTotal() {
    return Report.round(grades.values().stream().mapToDouble(Gradebook.Row::maxScore).sum());
  }

  /** The assignments whose grades may still change, and with them the total. */
  public List<String> unsettled() {
    return grades.entrySet().stream()
        .filter(grade -> grade.getValue().state() != Gradebook.State.FINAL)
        .map(Map.Entry::getKey)
        .toList();
  }
}
