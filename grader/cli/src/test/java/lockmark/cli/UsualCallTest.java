package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Holds the calls of {@code check} that are read without picocli to what picocli makes of them. */
class UsualCallTest {
  @ParameterizedTest
  @ValueSource(strings = {"a b", "a @b --quick", "a b --json -", "a b --json r.json --quick"})
  void isReadAsPicocliReadsIt(String call) {
    var expected = new CheckCommand();
    new CommandLine(expected).setExpandAtFiles(false).parseArgs(call.split(" ", -1));
    assertThat(CheckCommand.ifUsual(("check " + call).split(" ", -1)).orElseThrow())
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes("(.*\\.)?spec")
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "a --help",
        "--quick a b",
        "a b c",
        "a b --json",
        "a b --json --quick",
        "a b --quick --quick",
        "a b --json x --json y",
        "a b --hidden"
      })
  void anyOtherIsLeftToPicocli(String call) {
    assertThat(CheckCommand.ifUsual(("check " + call).split(" ", -1))).isEmpty();
  }
}
