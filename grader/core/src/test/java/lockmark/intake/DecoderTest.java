package lockmark.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecoderTest {
  private static String read(byte[] bytes) throws Rejection {
    return Intake.read(List.of(new Upload("A.java", bytes))).get(0).text();
  }

  /** The second byte of each CJK sample's last character is that of a backslash. */
  @ParameterizedTest
  @CsvSource({
    "UTF-8,锁",
    "UTF-16,锁",
    "UTF-16LE,锁",
    "UTF-16BE,锁",
    "x-UTF-16LE-BOM,锁",
    "UTF-32LE,锁",
    "windows-1252,é",
    "GBK,锁淺",
    "Shift_JIS,ロック表",
    "Big5,成功"
  })
  void everyEncodingAndLineEndGivesTheSameCode(String charset, String word) throws Rejection {
    String text =
        "// %1$sunit\nclass A {\n  String s = \"%1$s\", t = \"%1$s\\\"\";\n}\n".formatted(word);
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertThat(
              read(text.replace("\n", end).getBytes(Charset.forName(charset)))
                  .replaceAll("[^\\x00-\\x7f]+", "?"))
          .isEqualTo(text.replace(word, "?"));
    }
  }

  @Test
  void mendsPastedSpacesOutsideLiterals() throws Rejection {
    String literals = "\"\u00a0\\\"\u200b\" + '\u00a0' + \"\"\"\n\"\u00a0\"\"\";";
    assertThat(read(("// it's\n\u3000String\u00a0s\u200b = " + literals).getBytes(UTF_8)))
        .isEqualTo("// it's\n String s = " + literals);
    assertThat(read("\u00a0\u00a0int\u00a0x;".getBytes(StandardCharsets.ISO_8859_1)))
        .isEqualTo("  int x;");
  }
}
