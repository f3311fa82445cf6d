package lockmark.assignment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.shape.Naming;
import org.jspecify.annotations.Nullable;

/** Gathers what the graded class may be called, from the assignment and the catalog's table. */
final class NamingReader {
  private static final String TABLE = "assignments/families/class-names.txt";
  private static final Pattern CONSTRUCTED = Pattern.compile("\\s*new\\s+([\\w.$]+)");

  private NamingReader() {}

  /** The folders are the assignment's own, and then that of the one which it extends. */
  static Naming naming(
      Setting root, List<Path> folders, Path starter, Path home, Division division) {
    List<String> ids = folders.stream().map(f -> String.valueOf(f.getFileName())).toList();
    List<String> handout = new ArrayList<>(ids);
    List<String> starters = classesIn(starter);
    if (starters.size() == 1) {
      handout.addAll(starters);
    }
    List<String> usual = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (String line : lines(home.resolve(TABLE))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> row = List.of(line.strip().split("[:\\s]+"));
        (ids.contains(row.get(0)) ? usual : others).addAll(row);
      }
    }
    return new Naming(
        required(root),
        handout,
        usual,
        others,
        division.siblings(),
        division.whole() == null ? null : ids.get(0));
  }

  /** A warning, if students would be given a starter that is not the class to be graded. */
  static Optional<String> doubtStarter(Setting own, Path folder, Path starter) {
    String name = required(own);
    Setting key = own.get(own.get("create").isSet() ? "create" : "class");
    boolean suits =
        !own.get("create").isSet()
            && (name == null
                || classesIn(starter).contains(name.substring(name.lastIndexOf('.') + 1)));
    return suits || starter.startsWith(folder)
        ? Optional.empty()
        : Optional.of(
            key.say(
                "the inherited starter and handout do not know of this; if students get them"
                    + " from Lockmark, add a starter folder and a handout.md of your own"));
  }

  private static @Nullable String required(Setting root) {
    if (root.get("class").isSet()) {
      return root.get("class").text().replaceFirst("\\.java$", "");
    }
    Matcher made = CONSTRUCTED.matcher(root.get("create").text(""));
    return made.lookingAt() && !made.group(1).equals("Solution") ? made.group(1) : null;
  }

  private static List<String> classesIn(Path starter) {
    try (Stream<Path> files = Files.isDirectory(starter) ? Files.walk(starter) : Stream.empty()) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(".java"))
          .map(name -> name.replace(".java", ""))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> lines(Path table) {
    try {
      return Files.exists(table) ? Files.readAllLines(table) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
