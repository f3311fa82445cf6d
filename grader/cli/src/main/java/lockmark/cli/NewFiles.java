package lockmark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes a set of files without ever replacing one. */
final class NewFiles {
  private NewFiles() {}

  /** Writes all of them, or none if one exists already. */
  static void write(Path folder, Map<String, String> files) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new WrongCall(folder + " is not a folder");
    }
    for (String name : files.keySet()) {
      if (Files.exists(folder.resolve(name))) {
        throw new WrongCall(
            folder.resolve(name)
                + " exists already, so nothing was written; choose another folder");
      }
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey()).toAbsolutePath();
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }
}
