package lockmark.export;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.intake.SourceFile;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Finding;
import lockmark.report.Report;
import org.jspecify.annotations.Nullable;

/** Turns places in a submission into places in the repository that holds it. */
public final class Repository {
  /** A line of a file, by its path from the repository's top. */
  record Place(String path, int line) {}

  private final Path root;
  private final Path submission;

  private Repository(Path root, Path submission) {
    this.root = root;
    this.submission = submission;
  }

  /** The nearest checkout; without one, the working folder or else the submission's own. */
  public static Repository around(Path submission) {
    Path path = submission.toAbsolutePath().normalize();
    for (Path folder = path; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return new Repository(folder, path);
      }
    }
    Path working = Path.of("").toAbsolutePath();
    Path own = Files.isDirectory(path) ? path : requireNonNull(path.getParent());
    return new Repository(path.startsWith(working) ? working : own, path);
  }

  /** Empty for a file that the repository lacks: one in an archive, or a supplied one. */
  Optional<Place> place(@Nullable String file, @Nullable Integer line) {
    if (file == null || file.startsWith("/")) {
      return Optional.empty();
    }
    try {
      Path path = Files.isDirectory(submission) ? submission.resolve(file) : submission;
      return path.endsWith(file) && Files.isRegularFile(path)
          ? Optional.of(new Place(relative(path), line == null ? 1 : Math.max(1, line)))
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Some place for every finding, since code scanning shows none without one. */
  Place nearest(Finding finding, Graded graded) {
    Report.Binding binding = graded.report().binding();
    Stream<String> files =
        binding != null
            ? binding.files().stream()
            : graded.sources().stream().map(SourceFile::path);
    return place(finding.file(), finding.line())
        .or(() -> files.flatMap(file -> place(file, 1).stream()).findFirst())
        .orElseGet(() -> new Place(submission.equals(root) ? "." : relative(submission), 1));
  }

  private String relative(Path path) {
    return root.relativize(path).toString().replace(File.separatorChar, '/');
  }
}
