package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"x-UTF-16LE-BOM, 锁, true", "windows-1252, é, true", "GBK, 锁淺, false"})
  void aSavedLockGetsTheSameFindings(String charset, String word, boolean windows)
      throws IOException {
    Path sample = Run.HOME.resolve("assignments/peterson-lock/wrong/swapped-writes.java");
    String text =
        Files.readString(sample)
            .replaceFirst("\n", " " + word + "\n")
            .replace("\n", windows ? "\r\n" : "\r");
    Path saved =
        Files.write(folder.resolve(sample.getFileName()), text.getBytes(Charset.forName(charset)));
    assertThat(Run.check("peterson-lock", saved).findings())
        .isNotEmpty()
        .isEqualTo(Run.check("peterson-lock", sample).findings());
  }
}
