package lockmark.download;

import java.util.List;
import lockmark.gradebook.Student;
import lockmark.pipeline.HandIn;

/**
 * What a student handed in. The files are not read until a hand-in is.
 *
 * @param attempts the newest first; there is at least one
 */
public record Submitted(Student student, List<Attempt> attempts) {
  /** The student's work as it stood at one time. */
  public record Attempt(boolean late, HandIn handIn) {}

  public Submitted withStudent(Student other) {
    return new Submitted(other, attempts);
  }
}
