package lockmark.assignment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lockmark.fuzz.Fuzz;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Operation.Value;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NotationFuzzTest {
  private static final List<String> TOKENS =
      List.of(
          "(",
          ")",
          "{",
          "}",
          "|",
          ",",
          "..",
          "_",
          " ",
          "999x{",
          "any ",
          "999999999",
          "-",
          "1:",
          "2@",
          "1..4999|",
          "$1",
          "\\");
  private static final Notation NOTATION =
      new Notation(
          List.of(
              new Operation("put", List.of(Value.ITEM, Value.NUMBER), Value.NOTHING, null),
              new Operation("take", List.of(), Value.ITEM, null)),
          Set.of(),
          setting("put(1..9, _) take "));

  private static Setting setting(String text) {
    return new Setting(Path.of("a.yaml"), 1, "calls", text);
  }

  @Property(seed = "1", tries = 1000)
  void callsAreRefusedOrReadBackAsTheyAreSpelt(@ForAll Random random) {
    Setting damaged =
        setting(Fuzz.damage("put(1..3, _|-2) 3x{take|put(4, 5) any} take", TOKENS, random));
    Fuzz.capped(AssignmentException.class, () -> NOTATION.script(damaged));
    List<Call> calls = Fuzz.capped(AssignmentException.class, () -> NOTATION.calls(damaged));
    if (calls != null && calls.size() < 1000) {
      assertThat(NOTATION.calls(setting(calls.stream().map(Call::toString).collect(joining(" ")))))
          .isEqualTo(calls);
    }
  }

  @Property(seed = "2", tries = 300)
  void aDamagedFileIsRefusedOrGivesAPlan(@ForAll Random random) throws IOException {
    String whole =
        """
        extends: tas-lock
        points: {explore: 7.5}
        forbid: [java.util.List#add]
        extras:
          two: {points: 1, scenarios: [{threads: [lock unlock, "2x{lock unlock}"], budget: 1_000}]}
        """;
    List<String> tokens =
        List.of(
            "[", "]", "{", "}", ": ", "\n", "  ", "- ", "~", "&a ", "*a", "!", "\"", "9", "? ",
            "---\n");
    Path folder = Files.createTempDirectory("assignment");
    Path file =
        Files.writeString(folder.resolve("assignment.yaml"), Fuzz.damage(whole, tokens, random));
    try {
      Assignment read =
          Fuzz.capped(AssignmentException.class, () -> Catalog.installed().find(folder.toString()));
      if (read != null) {
        assertThat(read.maxScore()).isFinite().isNotNegative();
        assertThat(read.warnings()).allMatch(warning -> warning.startsWith(file.toString()));
      }
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }
}
