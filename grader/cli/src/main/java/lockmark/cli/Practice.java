package lockmark.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A small assignment that every copy of Lockmark has, in a temporary folder, to try itself on. */
final class Practice implements AutoCloseable {
  private static final List<String> WRONG = List.of("Racy.java", "Lossy.java", "Stuck.java");
  private static final List<String> OTHERS =
      List.of("assignment.yaml", "Specification.java", "Right.java");

  final Path folder = Files.createTempDirectory("lockmark-practice");

  Practice() throws IOException {
    for (List<String> names : List.of(WRONG, OTHERS)) {
      for (String name : names) {
        try (InputStream in = Practice.class.getResourceAsStream("practice/" + name + ".txt")) {
          Files.copy(requireNonNull(in, name), folder.resolve(name));
        }
      }
    }
  }

  Path right() {
    return folder.resolve("Right.java");
  }

  List<Path> wrong() {
    return WRONG.stream().map(folder::resolve).toList();
  }

  @Override
  public void close() throws IOException {
    for (List<String> names : List.of(WRONG, OTHERS)) {
      for (String name : names) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    Files.deleteIfExists(folder);
  }
}
