package lockmark.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.assignment.Installation;
import lockmark.text.Sha256;

/** A hash of everything that a result depends on. If it is unchanged, so is the result. */
final class Digest {
  private final MessageDigest sha = Sha256.start();

  /**
   * The assignment with all that it builds on, the grader's own code, and the JDK that compiles.
   */
  static String ofSetting(Assignment assignment, boolean quick) throws IOException {
    var digest =
        new Digest().add(assignment.id() + " " + quick + " " + Runtime.version().feature());
    for (Path path : assignment.files()) {
      digest.addTree(path);
    }
    for (Path jar : Installation.classPath()) {
      if (String.valueOf(jar.getFileName()).matches("lockmark-.*\\.jar")) {
        digest.addTree(jar);
      }
    }
    return digest.toString();
  }

  Digest add(String text) {
    return add(text.getBytes(UTF_8));
  }

  private Digest add(byte[] bytes) {
    sha.update((bytes.length + ":").getBytes(UTF_8));
    sha.update(bytes);
    return this;
  }

  private void addTree(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> paths = Files.walk(root)) {
        for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
          add(root.relativize(file).toString()).add(Files.readAllBytes(file));
        }
      }
    }
  }

  @Override
  public String toString() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
