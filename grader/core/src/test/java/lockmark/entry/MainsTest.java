package lockmark.entry;

import static lockmark.entry.Projects.ends;
import static lockmark.entry.Projects.file;
import static lockmark.entry.Projects.find;
import static lockmark.entry.Projects.names;
import static lockmark.entry.Projects.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

class MainsTest {
  private static final String ECHO =
      "public static void main(String... a) { throw new Error(String.join(\"|\", a)); }";
  private static final SourceFile DEMO =
      file("src/a/Demo.java", "package a; class Demo {\n" + ECHO + "}");
  private static final SourceFile OTHER =
      file("src/b/Demo.java", "package b; class Demo {" + ECHO + "}");

  @Test
  void theOneMainIsFoundAmongBrokenFilesAndBackups() throws Exception {
    EntryPoints project =
        find(
            DEMO,
            file("Broken.java", "class Broken { int }"),
            file("backup/Demo.java", DEMO.text() + " "));

    assertThat(project.entries())
        .containsExactly(
            new Entry(
                "Demo.main",
                "a.Demo",
                "a.Demo",
                "main",
                0,
                Entry.Kind.MAIN,
                false,
                DEMO.path(),
                2,
                Entry.Status.RUNNABLE,
                null,
                List.of()));
    assertThat(project.sources()).containsExactly(DEMO);
    assertThat(project.libraries()).isEmpty();
  }

  @Test
  void aMainGetsItsArguments() throws Exception {
    EntryPoints project = find(Selection.ofMain("b.Demo", "4", "two words"), DEMO, OTHER);

    assertThat(ends(project, "Demo.main")).containsExactly("4|two words");
  }

  @Test
  void anInheritedMainCanBeChosen() throws Exception {
    SourceFile heir = file("src/a/Heir.java", "package a; class Heir extends Demo {}");

    assertThat(ends(find(Selection.ofMain("Heir", "x"), DEMO, heir), "Heir.main"))
        .containsExactly("x");
  }

  @Test
  void aDoubtfulChoiceIsRefusedWithFlagsToPaste() {
    for (Selection selection :
        new Selection[] {Selection.DEFAULT, Selection.ofMain("Demo"), Selection.ofMain("Dmeo")}) {
      Finding finding = refusal(selection, DEMO, OTHER);

      assertThat(finding.kind()).isEqualTo(Kind.INVALID_SUBMISSION);
      assertThat(finding.hint()).isEqualTo("choose with --main a.Demo or --main b.Demo");
    }
  }

  @Test
  void classesOfOneNameAreToldApartByTheirFiles() throws Exception {
    SourceFile second = file("week 2/Demo.java", DEMO.text() + " ");

    assertThat(refusal(Selection.DEFAULT, DEMO, second).hint())
        .isEqualTo("choose with --main src/a/Demo.java or --main \"week 2/Demo.java\"");
    assertThat(find(Selection.ofMain("week 2/Demo.java"), DEMO, second).sources())
        .containsExactly(second);
  }

  @Test
  void nothingToRunIsSaid() {
    SourceFile plain = file("Counter.java", "class Counter {}");

    assertThat(refusal(Selection.DEFAULT, plain).message()).contains("no JUnit test and no main");
    assertThat(refusal(Selection.ofMain("Counter"), plain).message())
        .isEqualTo("Counter has no main method");
    assertThat(refusal(Selection.DEFAULT).kind()).isEqualTo(Kind.INVALID_SUBMISSION);
  }

  @Test
  void anErrorInANeededFileIsACompileError() {
    Finding finding =
        refusal(
            Selection.DEFAULT,
            file("Demo.java", "class Demo { public static void main(String[] a) { new Part(); } }"),
            file("Part.java", "class Part {\n int x = \"\"; }"));

    assertThat(finding.kind()).isEqualTo(Kind.COMPILE_ERROR);
    assertThat(finding.file() + ":" + finding.line()).isEqualTo("Part.java:2");
  }

  @Test
  void classesThatAreLoadedByNameAreCompiled() throws Exception {
    SourceFile loader =
        file(
            "app/Demo.java",
            """
            class Demo {
              public static void main(String[] a) throws Exception {
                throw new Error(Class.forName(a[0] + "Lock").getName() + Class.forName("x.Far").getName());
              }
            }""");

    EntryPoints project =
        find(
            Selection.ofMain("Demo", "Tas"),
            loader,
            file("app/TasLock.java", "class TasLock {}"),
            file("app/Unfinished.java", "class Unfinished { Missing m; }"),
            file("x/Far.java", "package x; class Far {}"));

    assertThat(ends(project, "Demo.main")).containsExactly("TasLockx.Far");
  }

  @Test
  void aMainThatOnlyBorrowsAssertionsIsNoTest() throws Exception {
    EntryPoints project =
        find(
            file(
                "Demo.java",
                "class Demo { public static void main(String[] a) { org.junit.Assert.fail(\"no\"); } }"));

    assertThat(ends(project, "Demo.main")).containsExactly("no");
  }

  @Test
  @EnabledForJreRange(maxVersion = 24)
  void newerFormsNameTheJdkThatTheyNeed() {
    assertThat(refusal(Selection.DEFAULT, file("A.java", "class A { void main() {} }")).message())
        .contains("needs JDK 25");
    assertThat(refusal(Selection.DEFAULT, file("A.java", "void main() {}")).message())
        .contains("needs JDK 25");
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void compactFilesAndInstanceMainsRun() throws Exception {
    SourceFile race =
        file("lecture/Race.java", "int n = 3;\nvoid main() { throw new Error(\"n=\" + n); }");
    SourceFile both =
        file(
            "Both.java",
            "class Both { static void main() {} void main(String[] a) { throw new Error(a[0]); } }");

    assertThat(ends(find(race), "Race.main")).containsExactly("n=3");
    assertThat(names(find(Selection.ofMain("Race"), race, both))).containsExactly("Race.main");
    assertThat(ends(find(Selection.ofMain("Both", "x"), race, both), "Both.main"))
        .containsExactly("x");
  }
}
