package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lockmark.authoring.Bundle;

/** Writes a set of files without ever replacing one. */
final class NewFiles {
  private NewFiles() {}

  /** Writes all of them and says so, or none if one exists already. */
  static void write(Path folder, Bundle bundle, PrintWriter out) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new WrongCall(folder + " is not a folder");
    }
    for (String name : bundle.files().keySet()) {
      if (Files.exists(folder.resolve(name))) {
        throw new WrongCall(
            folder.resolve(name)
                + " exists already, so nothing was written; choose another folder");
      }
    }
    for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.toAbsolutePath().getParent());
      Files.write(path, file.getValue());
      out.println("wrote " + path);
    }
  }
}
