package lockmark.adopt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lockmark.assignment.AdoptedCourse;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;

/**
 * The Java files of an adopted course.
 *
 * @param starter the student's files as they are handed out; one stands in where a hand-in lacks it
 * @param tests with their helpers
 * @param jars the paths of the libraries
 * @param starterCompiles whether every class that the tests need is the course's or the starter's
 */
public record CourseSources(
    List<SourceFile> starter,
    List<SourceFile> supplied,
    List<SourceFile> tests,
    List<String> jars,
    boolean starterCompiles) {

  /** With the visible tests alone, or with the hidden ones too. */
  public static CourseSources of(Assignment assignment, AdoptedCourse course, boolean hidden) {
    List<SourceFile> tests = new ArrayList<>(read(course.sources(false), "tests/"));
    tests.addAll(hidden ? read(course.sources(true), "hidden/") : List.of());
    return new CourseSources(
        read(assignment.starter(), "starter/"),
        read(assignment.supplied(), "").stream().map(SourceFile::asSupplied).toList(),
        tests,
        CourseLibraries.jarsIn(course.libraries()).stream().map(Path::toString).toList(),
        course.starterCompiles());
  }

  /** A folder of the assignment, which may be missing or hold no source. */
  public static List<SourceFile> read(Path folder, String prefix) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      return files.noneMatch(file -> file.toString().endsWith(".java"))
          ? List.of()
          : Intake.read(folder).stream()
              .map(file -> new SourceFile(prefix + file.path(), file.text()))
              .toList();
    } catch (Rejection | IOException e) {
      throw new AssignmentException(folder + " cannot be used: " + e.getMessage());
    }
  }
}
