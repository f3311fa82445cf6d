package lockmark.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;

/** Files to be written somewhere, by their paths with forward slashes. */
public final class Bundle {
  private final Map<String, byte[]> files = new TreeMap<>();

  public Bundle add(String path, String text) {
    return add(path, text.getBytes(UTF_8));
  }

  public Bundle add(String path, byte[] bytes) {
    files.put(path, bytes);
    return this;
  }

  /** Adds the wanted files under a folder; the test is on the path within it. */
  public Bundle addFolder(String prefix, Path folder, Predicate<String> wanted) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path file : paths.filter(Files::isRegularFile).toList()) {
          String path =
              folder
                  .relativize(file)
                  .toString()
                  .replace(folder.getFileSystem().getSeparator(), "/");
          if (wanted.test(path) && !lockmark.intake.FileNames.isClutter(path)) {
            add(prefix + path, Files.readAllBytes(file));
          }
        }
      }
    }
    return this;
  }

  /** Adds an assignment's own folder; for students, without what only the instructor may see. */
  public Bundle addAssignment(String prefix, Assignment assignment, boolean forStudents)
      throws IOException {
    return addFolder(
        prefix, assignment.folder(), path -> !forStudents || isForStudents(assignment, path));
  }

  /**
   * Only what grading needs is listed, so that a stray note or draft solution cannot slip through.
   */
  private static boolean isForStudents(Assignment assignment, String path) {
    return Stream.concat(Stream.of(assignment), assignment.parts().stream())
        .anyMatch(each -> isNeededBy(each, assignment.folder().resolve(path)));
  }

  private static boolean isNeededBy(Assignment assignment, Path file) {
    String path =
        assignment
            .folder()
            .relativize(file)
            .toString()
            .replace(file.getFileSystem().getSeparator(), "/");
    return path.matches("assignment\\.yaml|handout\\.md|(starter|supplied|tests|lib|resources)/.*")
        || Stream.concat(assignment.specification().stream(), assignment.driver().stream())
            .anyMatch(own -> own.normalize().equals(file));
  }

  public Map<String, byte[]> files() {
    return Collections.unmodifiableMap(files);
  }
}
