package lockmark.intake;

import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** What a path in a hand-in says about its file. */
public final class FileNames {
  private static final Set<String> CLUTTER =
      Set.of(
          "__macosx",
          ".git",
          ".lockmark",
          ".svn",
          ".hg",
          ".history",
          ".idea",
          ".vscode",
          ".gradle",
          ".mvn",
          ".metadata",
          ".settings",
          ".ipynb_checkpoints",
          "node_modules");

  private FileNames() {}

  /** The path with forward slashes, and without the parts that could lead outside a folder. */
  public static String clean(String path) {
    StringJoiner clean = new StringJoiner("/");
    for (String part : path.replace('\\', '/').split("/", -1)) {
      if (!part.isEmpty() && !part.equals(".") && !part.equals("..") && !part.endsWith(":")) {
        clean.add(part);
      }
    }
    return clean.toString();
  }

  /** Whether a tool put it there. macOS keeps metadata in twins whose names start with "._". */
  public static boolean isClutter(String path) {
    for (String part : path.toLowerCase(Locale.ROOT).split("/", -1)) {
      if (CLUTTER.contains(part) || part.startsWith("._")) {
        return true;
      }
    }
    return false;
  }

  /** Notepad adds ".txt" unasked. */
  static boolean isSource(String path) {
    return hasEnding(path, ".java") || hasEnding(path, ".java.txt");
  }

  static boolean hasEnding(String path, String ending) {
    return path.regionMatches(true, path.length() - ending.length(), ending, 0, ending.length());
  }
}
