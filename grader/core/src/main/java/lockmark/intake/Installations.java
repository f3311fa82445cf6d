package lockmark.intake;

import java.util.ArrayList;
import java.util.List;

/** Copies of Lockmark inside a hand-in. Their model solutions are not the student's work. */
final class Installations {
  private static final String LANDMARK = "assignments/families/base.yaml";

  /** A student may work right beside these, so the rest of the folder is kept. */
  private static final List<String> FOLDERS =
      List.of("assignments/", "reference/", "course/", "docs/", "grader/", "sandbox/");

  private final List<String> prefixes = new ArrayList<>();

  /** Takes note of a file of any kind. */
  void note(String path) {
    if (("/" + path).endsWith("/" + LANDMARK)) {
      String home = path.substring(0, path.length() - LANDMARK.length());
      FOLDERS.forEach(folder -> prefixes.add(home + folder));
    }
  }

  boolean holds(String path) {
    return prefixes.stream().anyMatch(path::startsWith);
  }
}
