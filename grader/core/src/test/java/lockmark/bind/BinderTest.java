package lockmark.bind;

import static lockmark.bind.Fixtures.files;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

class BinderTest {
  private static final String BODY = " { public void lock() {} public void unlock() {} }";

  private static Bound bind(String... parts) throws Rejection {
    return Binder.bind(files(parts), Fixtures.LOCK, null);
  }

  private static Finding refusal(String... parts) {
    return catchThrowableOfType(Rejection.class, () -> bind(parts)).findings().get(0);
  }

  @Test
  void compilesOnlyWhatIsNeededFromTheNearestFolder() throws Rejection {
    Bound bound =
        bind(
            "a/Base.java", "package p; abstract class Base { int broken = true; }",
            "b c/Demo.java", "package p; import org.junit.Test; class Demo { Mine m; }",
            "b c/Junk.java", "class {{{",
            "b c/misnamed.java", "package p; public class Mine extends Base { Node n; }",
            "b c/x/Parts.java", "package p; class Node {} abstract class Base" + BODY);
    assertThat(bound.className()).isEqualTo("p.Mine");
    assertThat(bound.sources())
        .extracting(SourceFile::path)
        .containsExactly("b c/misnamed.java", "b c/x/Parts.java");
    assertThat(sourceOf(bound, "p.Node")).isEqualTo("b c/x/Parts.java");
    assertThat(sourceOf(bound, bound.program().adapter())).isNull();
  }

  @ParameterizedTest
  @CsvSource({"'', p", "import q.ThreadID;, q", "import q.*;, q", "import java.util.*;, p"})
  void suppliesThreadIdWhereItIsSought(String imports, String home) throws Rejection {
    Bound bound =
        bind(
            "L.java",
            "package p; "
                + imports
                + " class L { void lock() { ThreadID.get(); } void unlock() {} }");
    assertThat(sourceOf(bound, home + ".ThreadID")).isNull();
    assertThat(bound.sources()).hasSize(1);
  }

  @Test
  void anotherFoldersTypeDoesNotHideTheJdks() throws Rejection {
    String mine =
        "import java.util.concurrent.locks.*; class L { Lock l = new ReentrantLock(); void lock() {} void unlock() {} }";
    assertThat(bind("a/L.java", mine, "b/Lock.java", "interface Lock {}").sources()).hasSize(1);
  }

  @Test
  void prefersTheNameAndThenTheUnusedCandidate() throws Rejection {
    assertThat(bind("A.java", "class TASLock" + BODY + " class Top extends TASLock {}").className())
        .isEqualTo("TASLock");
    assertThat(bind("A.java", "class Low" + BODY + " class Top extends Low {}").className())
        .isEqualTo("Top");
    assertThat(bind("A.java", "class TTASLock" + BODY + " class TestAndSet" + BODY).className())
        .isEqualTo("TestAndSet");
    assertThat(bind("A.java", "class Main { private static class In" + BODY + "}").className())
        .isEqualTo("Main$In");
  }

  @Test
  void asksWhichOfSeveral() throws Rejection {
    String[] parts = {"A.java", "class A" + BODY, "B.java", "package p; class B" + BODY};
    assertThat(refusal(parts).message()).contains("A (A.java), p.B (B.java)");
    assertThat(refusal(parts).hint()).contains("--class");
    for (String name : List.of("B", "p.B", "B.java")) {
      assertThat(Binder.bind(files(parts), Fixtures.LOCK, name).className()).isEqualTo("p.B");
    }
    assertThatThrownBy(() -> Binder.bind(files(parts), Fixtures.LOCK, "C"))
        .hasMessageContaining("no class C");
  }

  @Test
  void saysWhatTheNearestMissLacks() {
    Finding finding = refusal("A.java", "class Other {} class A { A(String s) {} void lock() {} }");
    assertThat(finding.kind()).isEqualTo(Kind.INVALID_SUBMISSION);
    assertThat(finding.message())
        .contains("it lacks a method void unlock() and a constructor (int threads) or ()");
  }

  @Test
  void neverGuessesByOrder() {
    assertThat(refusal("A.java", "class A { public void foo() {} public void bar() {} }").kind())
        .isEqualTo(Kind.INVALID_SUBMISSION);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A {\n void lock() { int x = true; } void unlock() {} }",
        "class A {\n void lock() { void unlock() {} }",
        "\nclas A" + BODY,
        "\nclass A extends Missing {}",
        "class A {\n Lock readLock() { return null; } }",
        "class A {\n void lock() { int x = true; } }",
        "class A {\n org.objectweb.asm.Type t; void lock() {} void unlock() {} }",
        "class A {\n void lock() { lockmark.api.Workers.become(1); } void unlock() {} }"
      })
  void reportsCompileErrorsWithFileAndLine(String source) {
    Finding finding = refusal("src/A.java", source, "src/Other.java", "class Other {}");
    assertThat(finding.kind()).isEqualTo(Kind.COMPILE_ERROR);
    assertThat(finding.file()).isEqualTo("src/A.java");
    assertThat(finding.line()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      javax.annotation.* | @Nonnull(when = javax.annotation.meta.When.ALWAYS) java.util.Map.Entry<A, A> e;
      javax.annotation.concurrent.GuardedBy | @GuardedBy("this") int n;
      net.jcip.annotations.* | @ThreadSafe static class B {}
      org.jetbrains.annotations.* | @Contract(pure = true) @NotNull A a(@Nullable A a) { return a; }
      org.jspecify.annotations.Nullable | java.util.List<@Nullable A> @Nullable [] lists;
      """)
  void suppliesCommonAnnotations(String imported, String member) throws Rejection {
    Bound bound =
        bind("A.java", "import " + imported + "; class A" + BODY.replaceFirst("\\{", "{" + member));
    assertThat(bound.program().classes().keySet()).allMatch(name -> name.startsWith("A"));
    assertThat(bound.sources()).hasSize(1);
  }

  @Test
  void aBrokenSolutionIsNotReplacedByItsNeighbour() {
    assertThat(
            refusal("Other.java", "class Other" + BODY, "TasLock.java", "clas TasLock" + BODY)
                .file())
        .isEqualTo("TasLock.java");
  }

  private static @Nullable String sourceOf(Bound bound, String name) {
    ClassNode node = new ClassNode();
    new ClassReader(bound.program().classes().get(name)).accept(node, 0);
    return node.sourceFile;
  }
}
