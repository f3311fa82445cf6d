package lockmark.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import lockmark.authoring.Bundle;
import lockmark.authoring.Packing;

/** Tests run before packaging, so this makes the launcher's jars from the class path. */
final class Jars {
  private Jars() {}

  static void write(Path lib) throws IOException {
    List<String> names = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      String name = names.size() + ".jar";
      if (Files.isRegularFile(path) && !entry.contains("playwright")) {
        Files.copy(path, lib.resolve(name));
      } else if (path.endsWith("classes")) {
        Files.write(lib.resolve(name), Packing.zip(new Bundle().addFolder("", path, p -> true)));
      } else {
        continue;
      }
      names.add(name);
    }
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", names));
    try (OutputStream out = Files.newOutputStream(lib.resolve("lockmark-cli-test.jar"))) {
      new JarOutputStream(out, manifest).close();
    }
  }
}
