package lockmark.service.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.Catalog;
import lockmark.intake.Archives;
import lockmark.intake.Limits;
import lockmark.intake.Rejection;
import lockmark.intake.Upload;
import lockmark.service.store.Policies;

/**
 * The course's assignments, ready for use. An instructor's own comes from the database, so runners
 * share no disk.
 */
public final class Shelf implements AutoCloseable {
  private final Policies policies;
  private final List<String> catalog = Catalog.installed().ids();
  private final Path scratch = Files.createTempDirectory("lockmark-assignments");
  private final Map<String, Assignment> unpacked = new ConcurrentHashMap<>();

  public Shelf(Policies policies) throws IOException {
    this.policies = policies;
  }

  /** A published assignment, or one of the catalog. The id is never taken for a path. */
  public Optional<Assignment> find(String id) {
    int revision = policies.find(id).map(Policies.Policy::revision).orElse(0);
    if (revision == 0 && !catalog.contains(id)) {
      return Optional.empty();
    }
    return Optional.of(
        unpacked.computeIfAbsent(
            id + "/" + revision,
            key ->
                revision == 0 ? Catalog.installed().find(id) : unpack(id, policies.archive(id))));
  }

  /**
   * Reads an archive of an assignment's folder.
   *
   * @throws AssignmentException if it is none, or has a mistake
   */
  public Assignment unpack(String id, byte[] archive) {
    try {
      List<Upload> files =
          new Archives(Limits.SUBMISSION).entries(new Upload(id + ".zip", archive), path -> true);
      String prefix =
          files.stream()
              .map(Upload::path)
              .filter(path -> ("/" + path).endsWith("/assignment.yaml"))
              .min(Comparator.comparingInt(String::length))
              .orElseThrow(() -> new AssignmentException("the archive has no assignment.yaml"))
              .replaceFirst("assignment\\.yaml$", "");
      Path folder = Files.createTempDirectory(scratch, "").resolve(id);
      for (Upload file : files) {
        if (file.path().startsWith(prefix)) {
          Path target = folder.resolve(file.path().substring(prefix.length()));
          Files.createDirectories(target.getParent());
          Files.write(target, file.bytes());
        }
      }
      return Catalog.installed().find(folder.toString());
    } catch (Rejection e) {
      throw new AssignmentException(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(scratch)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
