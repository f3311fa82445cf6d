package lockmark.service.course;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.Catalog;
import lockmark.intake.Archives;
import lockmark.intake.Limits;
import lockmark.intake.Rejection;
import lockmark.intake.Upload;
import lockmark.text.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * Assignments that have been read and are ready for use. An instructor's own is unpacked from the
 * database into a temporary folder, so runners share no disk.
 */
final class AssignmentCache implements AutoCloseable {
  /**
   * An assignment that is ready for use.
   *
   * @param slip the first that release 1.0.0 passed over in it, if there is one
   */
  record Loaded(Assignment assignment, @Nullable String slip) {}

  /** The catalog does not change while the program runs. */
  private static final Map<String, Assignment> OF_CATALOG = new ConcurrentHashMap<>();

  private final List<String> catalog = Catalog.installed().ids();
  private final Path scratch = Files.createTempDirectory("lockmark-assignments");
  private final Map<String, Assignment> loaded = new ConcurrentHashMap<>();

  AssignmentCache() throws IOException {}

  List<String> catalog() {
    return catalog;
  }

  /** The id is never taken for a path. */
  Assignment ofCatalog(String id) {
    if (!catalog.contains(id)) {
      throw new AssignmentException("the catalog has no assignment " + id);
    }
    return OF_CATALOG.computeIfAbsent(id, Catalog.installed()::find);
  }

  /**
   * Reads an archive of an assignment's folder.
   *
   * @throws AssignmentException if it is none, or has a mistake
   */
  Assignment ofArchive(String id, byte[] archive) {
    String key = id + "/" + HexFormat.of().formatHex(Sha256.start().digest(archive));
    return loaded.computeIfAbsent(
        key, unused -> unpack(id, archive, folder -> Catalog.installed().find(folder.toString())));
  }

  /** The same for an archive that was accepted once, and so goes on meaning what it did. */
  Loaded ofStoredArchive(String id, byte[] archive) {
    try {
      return new Loaded(ofArchive(id, archive), null);
    } catch (AssignmentException slip) {
      try {
        return new Loaded(unpack(id, archive, Catalog.installed()::findStored), slip.getMessage());
      } catch (AssignmentException | NumberFormatException e) {
        throw slip;
      }
    }
  }

  /** Its warnings, without the temporary folder in their files' names. */
  static List<String> warnings(Assignment assignment) {
    String parent = assignment.folder().getParent() + File.separator;
    return assignment.warnings().stream().map(warning -> warning.replace(parent, "")).toList();
  }

  private Assignment unpack(String id, byte[] archive, Function<Path, Assignment> reader) {
    try {
      Path parent = Files.createTempDirectory(scratch, "");
      try {
        extract(new Upload(id + ".zip", archive), parent.resolve(id));
        return reader.apply(parent.resolve(id));
      } catch (Rejection
          | AssignmentException
          | InvalidPathException
          | FileAlreadyExistsException e) {
        delete(parent);
        throw new AssignmentException(
            String.valueOf(e.getMessage()).replace(parent + File.separator, ""));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void extract(Upload archive, Path folder) throws Rejection, IOException {
    List<Upload> files = new Archives(Limits.SUBMISSION).entries(archive, path -> true);
    String prefix =
        files.stream()
            .map(Upload::path)
            .filter(path -> ("/" + path).endsWith("/assignment.yaml"))
            .min(Comparator.comparingInt(String::length))
            .orElseThrow(() -> new AssignmentException("the archive has no assignment.yaml"))
            .replaceFirst("assignment\\.yaml$", "");
    for (Upload file : files) {
      if (file.path().startsWith(prefix)) {
        Path target = folder.resolve(file.path().substring(prefix.length()));
        Files.createDirectories(target.getParent());
        Files.write(target, file.bytes());
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  @Override
  public void close() throws IOException {
    delete(scratch);
  }
}
