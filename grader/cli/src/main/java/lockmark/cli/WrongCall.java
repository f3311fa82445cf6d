package lockmark.cli;

import java.nio.file.Files;
import java.nio.file.Path;

/** The command line asks for something that cannot be done. */
final class WrongCall extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WrongCall(String message) {
    super(message);
  }

  /** The path, which must exist. */
  static Path unlessExists(Path path) {
    if (!Files.exists(path)) {
      throw new WrongCall("there is no file or folder " + path);
    }
    return path;
  }
}
