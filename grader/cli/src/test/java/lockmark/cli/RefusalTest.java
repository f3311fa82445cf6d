package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.protocol.result.Kind;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"report.pdf, %PDF-1.7, PDF", "work.zip, PK, work.zip", "Lock.java, '', empty"})
  void whatCannotBeGradedFailsWithItsCause(String name, String content, String cause)
      throws IOException {
    Report report = Run.check("tas-lock", Files.writeString(folder.resolve(name), content));
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Run.firstError(report).kind()).isEqualTo(Kind.INVALID_SUBMISSION);
    assertThat(Run.firstError(report).message()).contains(cause);
  }

  @Test
  void aDemoThatReadsInputAndExitsIsNoReasonToRefuse() throws IOException {
    String demo =
        "static final java.util.Scanner IN = new java.util.Scanner(System.in); public static void main(String[] a) { System.exit(IN.nextInt()); } }";
    String lock = Files.readString(Run.HOME.resolve("reference/tas-lock/TasLock.java")).strip();
    assertThat(Run.check("tas-lock", folder, lock.substring(0, lock.length() - 1) + demo).verdict())
        .isEqualTo(Verdict.PASS);
  }
}
