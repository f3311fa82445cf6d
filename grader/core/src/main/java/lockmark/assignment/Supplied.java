package lockmark.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;

/**
 * The files of an assignment that every submission is compiled with, in place of its own copies.
 */
public final class Supplied {
  private Supplied() {}

  public static List<SourceFile> of(Assignment assignment) {
    try {
      return Files.exists(assignment.supplied())
          ? Intake.read(assignment.supplied()).stream().map(SourceFile::asSupplied).toList()
          : List.of();
    } catch (Rejection | IOException e) {
      throw new AssignmentException(assignment.supplied() + " cannot be used: " + e.getMessage());
    }
  }
}
