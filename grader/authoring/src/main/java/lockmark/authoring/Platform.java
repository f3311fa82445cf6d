package lockmark.authoring;

import java.util.Locale;

/** Where an exported assignment is to run. */
public enum Platform {
  GRADESCOPE("Upload it as the assignment's autograder."),
  CLASSROOM50(
      "Copy its files to CLASSROOM/autograders/ASSIGNMENT/, and set runtime.java to 17 or later."),
  PRAIRIELEARN("Copy tests/ into the question, and merge grading.json into its info.json."),
  AUTOLAB(
      "Upload both files, add a problem called Lockmark, and call the hand-in handin.java or handin.zip."),
  GITHUB("Commit its files, hidden folders included, at the top of the students' repository."),
  GITLAB("Commit its files, hidden folders included, at the top of the students' repository."),
  STUDENTS("Hand it out. With a JDK alone, ./check grades the work in it.");

  private final String nextStep;

  Platform(String nextStep) {
    this.nextStep = nextStep;
  }

  /** What the instructor does with the export. */
  public String nextStep() {
    return nextStep;
  }

  /** Whether students can read the exported files. */
  boolean isPublic() {
    return this != GRADESCOPE && this != PRAIRIELEARN && this != AUTOLAB;
  }

  /** Whether it can count a test and still keep it from the student. */
  public boolean runsHidden() {
    return this == GRADESCOPE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
