package lockmark.bind;

import static java.util.stream.Collectors.joining;
import static lockmark.bind.Fixtures.files;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import lockmark.intake.Rejection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandInTest {
  private static final String LOCK = "class TasLock { void lock() { %s } void unlock() {} }";

  private static Bound bind(String body) throws Rejection {
    return Fixtures.bind(Fixtures.LOCK, LOCK.formatted(body));
  }

  @Test
  void gradesTheOriginalOfAWholeProject() throws Rejection {
    String own = "package hw; " + LOCK.formatted("int newer;");
    String older = "package hw; " + LOCK.formatted("int older;");
    var project =
        files(
            "a/doe_LATE_12_34_TasLock-2.java",
            own,
            "a/b/TasLock.java",
            own,
            "target/hw/TasLock.java",
            older,
            "Backup 2/TasLock.java",
            older,
            "a/TasLock - Copy.java",
            older,
            "module-info.java",
            "module hw {}",
            "a/Other.java",
            "class Other { int",
            "a/TasLockTest.java",
            "package hw; import org.junit.Test; class TasLockTest { @Test void t() {} }");
    assertThat(Binder.bind(project, Fixtures.LOCK, null).sources()).containsExactly(project.get(0));
    assertThat(Binder.bind(project, Fixtures.LOCK, "target/hw/TasLock.java").sources())
        .containsExactly(project.get(2));
  }

  @Test
  void aBackupDoesNotStandInForABrokenOriginal() {
    var project =
        files("TasLock.java", LOCK.formatted("int x"), "old/TasLock.java", LOCK.formatted(""));
    assertThatThrownBy(() -> Binder.bind(project, Fixtures.LOCK, null))
        .hasMessageContaining("expected");
  }

  @Test
  void namesAnOddCharacter() {
    assertThatThrownBy(() -> bind("int x = 1；"))
        .hasMessageContaining("'；' (U+FF1B fullwidth semicolon)");
    assertThatThrownBy(() -> bind("String s = “a”;"))
        .hasMessageContaining("left double quotation mark");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "21|Object o = 1; switch (o) { case Integer i -> {} default -> {} }",
        "21|record P(int x) {} Object o = 1; if (o instanceof P(int x)) {}",
        "22|int _ = 1;",
        "19|Thread.currentThread().threadId();",
        "25|class A { A() { int x = 1; super(); } }"
      })
  void saysWhichJdkIsNeeded(int jdk, String body) throws Rejection {
    if (Runtime.version().feature() >= jdk) {
      assertThat(bind(body).className()).isEqualTo("TasLock");
    } else {
      assertThatThrownBy(() -> bind(body)).hasMessageContaining("needs JDK " + jdk);
    }
  }

  @Test
  void refusesPathologicalSource() {
    for (String body :
        List.of(
            "int x = " + "(".repeat(400_000) + "1" + ")".repeat(400_000) + ";",
            "int x = 1; x = x" + " + x".repeat(50_000) + ";",
            "Object o = " + "new java.util.ArrayList<>(".repeat(40) + ")".repeat(40) + ";")) {
      assertThatThrownBy(() -> bind(body))
          .isInstanceOf(Rejection.class)
          .hasMessageContaining("nested too deeply");
    }
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(i -> "final String s%d = s%d + s%d;".formatted(i + 1, i, i))
            .collect(joining());
    assertThatThrownBy(() -> bind("final String s0 = \"ab\";" + doubling))
        .hasMessageContaining("constant strings");
  }
}
