package lockmark.machine.run;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Small programs whose sets of outcomes are known. */
class LitmusTest {
  @TestFactory
  Stream<DynamicTest> reachesExactlyTheKnownOutcomes(@TempDir Path folder) throws IOException {
    List<Litmus> all = Sources.lines("litmus.txt").stream().map(Litmus::parse).toList();
    Map<String, byte[]> classes =
        Sources.compile(
            folder,
            all.stream()
                .map(l -> Outcomes.source(l.name(), l.members(), l.threads()))
                .collect(joining("", Outcomes.BASE, "")));
    return all.stream()
        .map(
            litmus ->
                DynamicTest.dynamicTest(
                    litmus.name(),
                    () -> {
                      for (boolean pausesHolders : List.of(false, true)) {
                        assertThat(
                                Outcomes.of(
                                    Sources.machine(classes, litmus.name()),
                                    litmus.threads().size(),
                                    1,
                                    pausesHolders))
                            .as(litmus.name())
                            .containsExactlyInAnyOrderElementsOf(litmus.outcomes());
                      }
                    }));
  }

  private record Litmus(String name, String members, List<String> threads, List<String> outcomes) {
    static Litmus parse(String line) {
      String[] parts = line.split(" @@ | => ", -1);
      String[] head = parts[0].split(":", 2);
      return new Litmus(
          head[0],
          head[1],
          List.of(parts).subList(1, parts.length - 1),
          List.of(parts[parts.length - 1].split(" ", -1)));
    }
  }
}
