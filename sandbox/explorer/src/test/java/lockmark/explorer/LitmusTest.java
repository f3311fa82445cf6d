package lockmark.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lockmark.explorer.execution.Target;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Small programs whose sets of outcomes are known. */
class LitmusTest {
  private record Litmus(Programs.Source source, List<String> outcomes) {
    static Litmus parse(String line) {
      String[] parts = line.split(" @@ | => ", -1);
      String[] head = parts[0].split(":", 2);
      return new Litmus(
          new Programs.Source(head[0], head[1], List.of(parts).subList(1, parts.length - 1)),
          List.of(parts[parts.length - 1].split(" ", -1)));
    }
  }

  @TestFactory
  Stream<DynamicTest> reachesExactlyTheKnownOutcomes(@TempDir Path folder) throws IOException {
    List<Litmus> all;
    try (InputStream in = requireNonNull(getClass().getResourceAsStream("/litmus.txt"))) {
      all =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .map(Litmus::parse)
              .toList();
    }
    var programs = new Programs(folder, all.stream().map(Litmus::source).toList());
    return all.stream()
        .map(
            litmus ->
                DynamicTest.dynamicTest(
                    litmus.source().name(),
                    () -> {
                      for (boolean reduces : List.of(true, false)) {
                        Target target = programs.target(litmus.source().name());
                        target.reduces = reduces;
                        assertThat(Programs.outcomes(target, true))
                            .as("%s, reduced: %s", litmus.source().name(), reduces)
                            .containsExactlyInAnyOrderElementsOf(litmus.outcomes());
                      }
                    }));
  }
}
