package lockmark.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import org.junit.jupiter.api.Test;

class JavacTest {
  @Test
  void compilesEveryFile() throws Rejection {
    Javac.warmUp();
    var sources =
        List.of(
            new SourceFile("A.java", "class A { class B {} }"),
            new SourceFile("x.java", "package p; public class C {}"));
    assertThat(Javac.compile(sources)).containsOnlyKeys("A", "A$B", "p.C");
  }

  @Test
  void reportsOnlyTheFirstErrors() {
    var source = new SourceFile("A.java", "class A { void f() {\n" + "g();\n".repeat(20) + "} }");
    assertThatThrownBy(() -> Javac.compile(List.of(source)))
        .hasMessageStartingWith("cannot find symbol (symbol: method g()")
        .isInstanceOfSatisfying(
            Rejection.class,
            e -> assertThat(e.findings()).extracting(Finding::line).containsExactly(2, 3, 4, 5, 6));
  }
}
