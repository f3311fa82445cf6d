package lockmark.authoring;

import java.util.List;
import java.util.function.Supplier;
import lockmark.adopt.CourseSources;
import lockmark.assignment.AdoptedCourse;
import lockmark.assignment.Assignment;
import lockmark.assignment.CourseTest;
import lockmark.assignment.CourseTest.Venue;
import lockmark.entry.Entry;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.mutation.Mutants;
import lockmark.mutation.Variant;
import lockmark.pipeline.CourseMaterials;
import lockmark.pipeline.CourseRun;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Status;

/** Puts one slip at a time into an adopted course's model solution, and runs the course's tests. */
public final class MissedMutants {
  /** What the tests make of a mutant. */
  public enum Reception {
    CAUGHT,
    MISSED,
    /** It does not compile, so it says nothing about the tests. */
    INVALID,
    /** No test failed, but one could not be run. */
    UNKNOWN
  }

  /** One mutant, which has not been tried yet. Any thread may try it. */
  public record Trial(String slip, Supplier<Reception> reception) {}

  private MissedMutants() {}

  /** None unless it is an adopted course with a model solution. */
  public static List<Trial> of(Assignment assignment, Options options) {
    AdoptedCourse course = assignment.course().orElse(null);
    if (course == null) {
      return List.of();
    }
    var materials = new CourseMaterials(assignment);
    List<SourceFile> solution = materials.reference();
    List<SourceFile> starter = CourseSources.read(assignment.starter(), "");
    // A file that the student need not touch has no slips of theirs, unless the starter is solved.
    List<SourceFile> written = solution.stream().filter(file -> !starter.contains(file)).toList();
    return (written.isEmpty() ? solution : written)
        .stream()
            .flatMap(
                file ->
                    Mutants.of(List.of(file)).stream()
                        .map(
                            mutant ->
                                new Trial(
                                    file.path()
                                        + ", "
                                        + mutant.place()
                                        + " ("
                                        + mutant.operator()
                                        + ")",
                                    () ->
                                        grade(course, materials, with(solution, mutant), options))))
            .toList();
  }

  private static List<SourceFile> with(List<SourceFile> solution, Variant mutant) {
    SourceFile changed = mutant.sources().get(0);
    return solution.stream()
        .map(file -> file.path().equals(changed.path()) ? changed : file)
        .toList();
  }

  /** Tests of speed are left out, since mutants are tried side by side. */
  private static Reception grade(
      AdoptedCourse course, CourseMaterials materials, List<SourceFile> mutant, Options options) {
    Reception reception = Reception.MISSED;
    try (CourseRun run = materials.open(mutant, true, options)) {
      for (CourseTest test : course.tests()) {
        for (Entry entry : run.build().entriesOf(test.name())) {
          if (!entry.errors().isEmpty()) {
            return Reception.INVALID;
          } else if (test.run() != Venue.TIMED && entry.status() != Entry.Status.DISABLED) {
            Status status = run.run(test, entry).status();
            if (status == Status.FAILED) {
              return Reception.CAUGHT;
            }
            reception = status == Status.INCONCLUSIVE ? Reception.UNKNOWN : reception;
          }
        }
      }
      return reception;
    } catch (Rejection e) {
      return Reception.INVALID;
    }
  }
}
