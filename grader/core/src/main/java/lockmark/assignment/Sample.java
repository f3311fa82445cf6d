package lockmark.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.intake.Decoder;
import lockmark.protocol.result.Kind;

/**
 * A solution that comes with an assignment, to prove that the assignment tells right from wrong.
 *
 * @param expected the kinds of which at least one must be found; none for a correct solution
 */
public record Sample(Path path, Set<String> expected) {
  private static final Pattern EXPECT =
      Pattern.compile("^\\s*//\\s*expect:(.*)$", Pattern.MULTILINE);

  /** Those in the assignment's {@code correct} folder, then those in {@code wrong}. */
  public static List<Sample> of(Assignment assignment) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (Path path : entries(assignment.folder().resolve("correct"))) {
      samples.add(new Sample(path, Set.of()));
    }
    for (Path path : entries(assignment.folder().resolve("wrong"))) {
      samples.add(new Sample(path, declaredKinds(path)));
    }
    return samples;
  }

  private static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> Files.isDirectory(entry) || entry.toString().endsWith(".java"))
          .sorted()
          .toList();
    }
  }

  private static Set<String> declaredKinds(Path sample) throws IOException {
    List<String> known = Arrays.stream(Kind.values()).map(Kind::toString).toList();
    for (Path file : Files.isDirectory(sample) ? entries(sample) : List.of(sample)) {
      Matcher expect =
          EXPECT.matcher(Files.isDirectory(file) ? "" : Decoder.text(Files.readAllBytes(file)));
      if (expect.find()) {
        return Arrays.stream(expect.group(1).split(","))
            .map(kind -> new Setting(file, 1, "expect", kind.strip()).oneOf(known))
            .collect(Collectors.toCollection(TreeSet::new));
      }
    }
    throw new AssignmentException(
        sample + ": a wrong sample needs a first line such as '// expect: deadlock'");
  }
}
