package lockmark.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.Supplied;
import lockmark.bind.Binder;
import lockmark.bind.Bound;
import lockmark.compile.Javac;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.Program;
import lockmark.protocol.SpecificationCode;
import lockmark.protocol.result.Finding;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;

/** An assignment's own code, read and compiled once for all submissions. */
public final class Materials {
  private interface Step<T> {
    T run() throws Rejection, IOException;
  }

  private static final Duration TIME_TO_A_FAULT = Duration.ofMillis(300);

  private final List<SourceFile> supplied;

  private final Supplier<Optional<SpecificationCode>> specification;
  private final Supplier<Optional<Program>> reference;
  private final Map<Path, Map<String, byte[]>> tests = new ConcurrentHashMap<>();

  public Materials(Assignment assignment) {
    supplied = assignment.course().isPresent() ? List.of() : Supplied.of(assignment);
    specification =
        Background.start(() -> assignment.specification().map(Materials::compileSpecification));
    Path model = assignment.reference();
    reference =
        Background.onDemand(
            () ->
                Optional.of(model)
                    .filter(Files::exists)
                    .map(folder -> bind(folder, assignment.forSolutionIn(folder).shape())));
  }

  private static SpecificationCode compileSpecification(Path file) {
    Map<String, byte[]> classes = using(file, () -> Javac.compile(Intake.read(file)));
    String name = String.valueOf(file.getFileName()).replace(".java", "");
    return new SpecificationCode(
        classes,
        classes.keySet().stream()
            .filter(binary -> ("." + binary).endsWith("." + name))
            .findFirst()
            .orElseThrow(() -> new AssignmentException(file + " must declare a class " + name)));
  }

  private Program bind(Path folder, Shape shape) {
    return using(
        folder,
        () -> {
          Bound bound = Binder.bind(withSupplied(Intake.read(folder)), shape, null);
          if (!bound.missing().isEmpty()) {
            throw new Rejection(bound.missing().findings());
          }
          return bound.program();
        });
  }

  /**
   * A submission's files, and those that every submission is compiled with. The starter project's
   * {@code ThreadID} is not the student's work, unless they changed it.
   */
  public List<SourceFile> withSupplied(List<SourceFile> sources) {
    Stream<SourceFile> own =
        sources.stream()
            .filter(file -> sources.size() == 1 || !file.text().equals(Supplied.THREAD_ID.text()));
    return Stream.concat(own, supplied.stream()).toList();
  }

  public @Nullable SpecificationCode specification() {
    return specification.get().orElse(null);
  }

  /**
   * Compiles the reference in the background, after a while. It is needed only for a submission
   * that is safe, and most faults are found by then.
   */
  void prepareReference() {
    Background.run(
        () -> {
          LockSupport.parkNanos(TIME_TO_A_FAULT.toNanos());
          reference();
        });
  }

  /** Null in a student's copy of an assignment. */
  @Nullable Program reference() {
    return reference.get().orElse(null);
  }

  Map<String, byte[]> tests(Path folder) {
    return tests.computeIfAbsent(folder, f -> using(f, () -> Javac.compileTests(Intake.read(f))));
  }

  private static <T> T using(Path path, Step<T> step) {
    try {
      return step.run();
    } catch (Rejection e) {
      Finding first = e.findings().get(0);
      throw new AssignmentException(
          path
              + " cannot be used: "
              + (first.line() == null ? "" : first.file() + ":" + first.line() + ": ")
              + first.message());
    } catch (IOException e) {
      throw new AssignmentException(path + " cannot be read: " + e);
    }
  }
}
