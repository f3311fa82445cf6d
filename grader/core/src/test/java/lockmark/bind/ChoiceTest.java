package lockmark.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.shape.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which class is graded, in folders written as {@code path:trait:trait}. */
class ChoiceTest {
  private static Shape shape(String assignment) {
    return Fixtures.inCatalog(assignment);
  }

  /**
   * A file's class is named after it. Its traits: {@code empty} methods, {@code alias} names, a
   * constructor that does {@code not} bind, a {@code broken} head, or the name of a class it uses.
   */
  private static List<SourceFile> folder(String layout) {
    List<SourceFile> files = new ArrayList<>();
    for (String entry : layout.split(" +", -1)) {
      List<String> traits = List.of(entry.split(":", -1));
      String path = traits.get(0);
      String name = path.substring(path.lastIndexOf('/') + 1);
      StringBuilder members = new StringBuilder("int n" + files.size() + ", n;");
      traits.stream()
          .skip(1)
          .filter(trait -> Character.isUpperCase(trait.charAt(0)))
          .forEach(used -> members.append(used + " the" + used + ";"));
      if (traits.contains("not")) {
        members.append(name + "(String label) {}");
      }
      String methods =
          traits.contains("alias")
              ? "void acquire() { # } void release() { # }"
              : traits.contains("odd")
                  ? "void foo() { # } void bar() { # }"
                  : "void lock() { # } void unlock() { # }";
      members.append(methods.replace("#", traits.contains("empty") ? "" : "n++;"));
      String head = traits.contains("broken") ? "clas " : "class ";
      files.add(new SourceFile(path + ".java", head + name + " { " + members + " }"));
    }
    return files;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ticket-lock     | TicketLock ExpressLane:TicketLock                | TicketLock
      ticket-lock     | PaddedTicketLock CohortLock:PaddedTicketLock     | PaddedTicketLock
      cohort-lock     | TicketLock Outer:TicketLock                      | Outer
      cohort-lock     | LocalCohortLock Outer:LocalCohortLock            | Outer
      cohort-lock     | Outer:alias:TicketLock TicketLock                | Outer
      tas-lock        | TTASLock TestAndSet                              | TestAndSet
      ttas-lock       | TASLock TestAndTestAndSetLock                    | TestAndTestAndSetLock
      array-lock      | ALock CLHLock Mine                               | ALock
      bakery-lock     | BackeryLock Filter                               | BackeryLock
      bakery-lock     | Bakery BlackWhiteBakery                          | Bakery
      peterson-lock   | Peterson TreePeterson PetersonNode               | Peterson
      tournament-lock | Peterson TreePeterson:PetersonNode PetersonNode  | TreePeterson
      composite-lock  | CompositeLock CompositeFastPathLock:CompositeLock | CompositeLock
      mcs-lock        | Bakery Task2                                     | Task2
      tas-lock        | First:alias Second                               | Second
      tas-lock        | SpinLock Door:alias:SpinLock                     | SpinLock
      tas-lock        | Mine TasLockTest:Mine                            | Mine
      tas-lock        | TasLock MyTasLock                                | MyTasLock
      tas-lock        | TasLock:empty Mine                               | Mine
      tas-lock        | TasLock:empty TtasLock                           | TasLock
      tas-lock        | TasLock:empty starter2/x/TasLock:empty           | TasLock
      tas-lock        | src/TasLock:empty hw.zip/TasLock                 | hw.zip/TasLock
      tas-lock        | Mine first.zip/TasLock                           | Mine
      tas-lock        | Mine lecture/TasLock                             | Mine
      tas-lock        | TasLock:empty lecture/TasLock                    | TasLock
      tas-lock        | Bakery starter/TasLock                           | starter/TasLock
      tas-lock        | given/TasLock:empty task1/TasLock                | task1/TasLock
      filter-lock     | bakery/Mine filter/Mine                          | filter/Mine
      tas-lock        | TasLock Other:broken                             | TasLock
      """)
  void takes(String assignment, String layout, String path) throws Rejection {
    Bound bound = Binder.bind(folder(layout), shape(assignment), null);
    assertThat(bound.className()).isEqualTo(path.substring(path.lastIndexOf('/') + 1));
    assertThat(bound.sources()).extracting(SourceFile::path).contains(path + ".java");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TasLock:not Spin                  | TasLock cannot be graded as tas-lock: it lacks a constructor
      Outer:not:Spin Spin               | Outer cannot be graded
      TasLock:odd:Spin Spin             | TasLock cannot be graded
      FastTasLock:odd Gate              | FastTasLock cannot be graded
      a/TasLock:not lecture/TasLock     | TasLock cannot be graded
      a/TasLock:not b/TasLock           | TasLock (b/TasLock.java), TasLock (a/TasLock.java; it lacks
      TasLock:empty given/TasLock       | several classes
      Bakery Filter                     | several classes
      TasLock:broken Spin               | expected
      TasLock:broken old.zip/TasLock    | expected
      Mine:broken Bakery                | expected
      """)
  void neverGradesAnotherInItsPlace(String layout, String message) {
    assertThat(refusal(layout).message()).contains(message);
  }

  @Test
  void listsAFewWithTheFlagsToPaste() {
    Finding finding = refusal("A B C a/D b'c/D E F");
    assertThat(finding.message()).contains("A (A.java), B (B.java)").endsWith("and 2 more");
    assertThat(refusal("a/D b'c/D").hint()).endsWith("--class a/D.java or --class \"b'c/D.java\"");
    assertThat(refusal("TasLock:not Gate").hint()).endsWith("--class Gate");
  }

  private static Finding refusal(String layout) {
    return catchThrowableOfType(
            Rejection.class, () -> Binder.bind(folder(layout), shape("tas-lock"), null))
        .findings()
        .get(0);
  }
}
