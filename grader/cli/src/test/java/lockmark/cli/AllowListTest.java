package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lockmark.protocol.result.Kind;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The first layer of the sandbox, on calls that would do no harm if they got through. */
class AllowListTest {
  private static final String LOCK =
      """
      public class Rogue {
        final java.util.concurrent.atomic.AtomicBoolean held = new java.util.concurrent.atomic.AtomicBoolean();
        interface Loaded { ClassLoader getContextClassLoader(); }
        static class Heir extends Thread implements Loaded {}
        interface Named { String getName(); }
        static class Plain extends Thread implements Named {}
        public void lock() throws Exception { %s while (held.getAndSet(true)) {} }
        public void unlock() { held.set(false); }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Loaded heir = new Heir(); heir.getContextClassLoader();",
        "java.util.spi.ToolProvider.findFirst(\"none\");",
        "java.util.ServiceLoader.load(Runnable.class);",
        "java.util.SimpleTimeZone.setDefault(null);",
        "java.util.ResourceBundle.getBundle(\"none\");",
        "java.util.PropertyResourceBundle.getBundle(\"none\");"
      })
  void refusesWhatIsNotListedHoweverItIsCalled(String statement) throws IOException {
    assertThat(Run.firstError(Run.check("tas-lock", folder, LOCK.formatted(statement))).kind())
        .isEqualTo(Kind.SANDBOX_VIOLATION);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Named plain = new Plain(); plain.getName();",
        "java.nio.channels.Channels.newChannel(new java.io.ByteArrayOutputStream()).close();",
        "new java.io.PrintWriter(new java.io.StringWriter()).printf(\"%d\", 1);"
      })
  void allowsWhatIsHarmless(String statement) throws IOException {
    assertThat(Run.check("tas-lock", folder, LOCK.formatted(statement)).findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.security.KeyPairGenerator.getInstance(\"RSA\");",
        "new javax.crypto.spec.IvParameterSpec(new byte[8]);"
      })
  void whatIsHarmlessButNotRunLeavesNoGrade(String statement) throws IOException {
    Report report = Run.check("tas-lock", folder, LOCK.formatted(statement));
    assertThat(report.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(report.findings()).isEmpty();
  }
}
