package lockmark.machine.jdk.lang;

import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The system properties, which are the same on every computer. */
final class Defaults {
  private static final String[] PROPERTIES = {
    "line.separator",
    "\n",
    "file.separator",
    "/",
    "path.separator",
    ":",
    "file.encoding",
    "UTF-8",
    "native.encoding",
    "UTF-8",
    "sun.jnu.encoding",
    "UTF-8",
    "stdin.encoding",
    "UTF-8",
    "stdout.encoding",
    "UTF-8",
    "stderr.encoding",
    "UTF-8",
    "user.language",
    "en",
    "user.country",
    "US",
    "user.timezone",
    "UTC",
    "user.name",
    "student",
    "user.home",
    "/",
    "user.dir",
    "/",
    "java.home",
    "/",
    "java.io.tmpdir",
    "/",
    "java.version",
    "17",
    "os.name",
    "Linux",
    "os.arch",
    "amd64",
    "os.version",
    "1"
  };

  private Defaults() {}

  static @Nullable String of(String key) {
    for (int i = 0; i < PROPERTIES.length; i += 2) {
      if (PROPERTIES[i].equals(key)) {
        return PROPERTIES[i + 1];
      }
    }
    return null;
  }

  static final class Table {
    static final Properties ALL = new Properties();

    static {
      for (int i = 0; i < PROPERTIES.length; i += 2) {
        ALL.setProperty(PROPERTIES[i], PROPERTIES[i + 1]);
      }
    }

    private Table() {}
  }
}
