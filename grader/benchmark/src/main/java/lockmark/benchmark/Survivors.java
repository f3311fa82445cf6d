package lockmark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The file beside a reference that says why each mutant that passes is still correct. */
final class Survivors {
  private static final String FILE = "survivors.tsv";

  private Survivors() {}

  /** The keys of the explained mutants. */
  static Set<String> explained(Path reference) throws IOException {
    Path file = reference.resolve(FILE);
    Set<String> keys = new LinkedHashSet<>();
    for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      if (line.isBlank()) {
        continue;
      }
      String[] cells = line.split("\t", -1);
      if (cells.length != 3 || cells[2].isBlank()) {
        throw new IOException(
            file + " needs an operator, a place and a reason, with tabs between, in: " + line);
      }
      keys.add(cells[0] + "\t" + cells[1]);
    }
    return keys;
  }

  /** What is wrong between the mutants that passed and the explanations. */
  static List<String> mismatches(Set<String> survivors, Set<String> explained) {
    return Stream.concat(
            survivors.stream()
                .filter(key -> !explained.contains(key))
                .map(key -> "unexplained survivor\t" + key),
            explained.stream()
                .filter(key -> !survivors.contains(key))
                .map(key -> "stale explanation\t" + key))
        .toList();
  }
}
