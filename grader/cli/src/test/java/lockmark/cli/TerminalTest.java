package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lockmark.text.ShellWords;
import org.junit.jupiter.api.Test;

class TerminalTest {
  @Test
  void onlyAWindowsConsoleGetsItsCodePage() {
    assertThat(Terminal.charset(true, "cp850", () -> true).name()).isEqualTo("IBM850");
    assertThat(Terminal.charset(true, "Cp1252", () -> false)).isEqualTo(UTF_8);
    assertThat(Terminal.charset(true, "cp65001x", () -> true)).isEqualTo(UTF_8);
    assertThat(Terminal.charset(false, "ANSI_X3.4-1968", () -> true)).isEqualTo(UTF_8);
  }

  @Test
  void escapeCodesGoOnlyToATerminalThatKnowsThem() {
    assertThat(Terminal.understandsEscapes(null, false, Map.of(), () -> true)).isTrue();
    assertThat(Terminal.understandsEscapes("false", false, Map.of(), () -> true)).isFalse();
    assertThat(Terminal.understandsEscapes(null, true, Map.of(), () -> true)).isFalse();
    assertThat(Terminal.understandsEscapes(null, true, Map.of("WT_SESSION", "1"), () -> true))
        .isTrue();
    assertThat(Terminal.understandsEscapes(null, true, Map.of("WT_SESSION", "1"), () -> false))
        .isFalse();
  }

  @Test
  void wordsToTypeAreQuotedForEveryShell() {
    assertThat(ShellWords.quote(".lockmark/hw-1")).isEqualTo(".lockmark/hw-1");
    assertThat(ShellWords.quote("C:\\it's hw 1")).isEqualTo("\"C:\\it's hw 1\"");
    assertThat(ShellWords.quote("it's $HOME")).isEqualTo("'it'\\''s $HOME'");
  }
}
