package lockmark.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.fuzz.Fuzz;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SheetFuzzTest {
  private static final List<String> TOKENS =
      List.of(
          ",", ";", "\t", "\"", "\n", "\r", " ", "#", "@", "=", "0", "1.", "é", "\0", "\ufeff",
          "Total ", "a ", "-", "(");
  private static final String ROSTER =
      """
      Spring
      Name,ID,Login,Email,Role,Status
      "Doe, Jane",#007,jd,jd@a.edu,Student,Enrolled
      Ayşe Yılmaz,8,ay,Ayşe <ay@a.edu>,TA,
      Bo Lee,9,,lee@b.edu,,Dropped
      Cy Lee,10,,lee@c.edu,,
      Total: 4
      """;

  private static byte[] damage(String text, Random random) {
    return Fuzz.damage(text.getBytes(UTF_8), TOKENS, random);
  }

  @Property(seed = "1", tries = 1000)
  void aRosterIsRefusedOrMatchesItself(@ForAll Random random) {
    byte[] bytes = damage(ROSTER, random);
    Roster roster = Fuzz.capped(SheetException.class, () -> RosterReader.read("r.csv", bytes));
    if (roster != null) {
      assertThat(roster.match(roster.students(), Roster.Row::person).found())
          .hasSameSizeAs(roster.students())
          .allSatisfy((row, found) -> assertThat(found).isEqualTo(row));
      assertThat(Attendance.of(roster, List.of()).absent())
          .extracting(Student::key)
          .doesNotHaveDuplicates();
    }
  }

  @Property(seed = "2", tries = 200)
  void aDamagedWorkbookIsRefusedOrReadWhole(@ForAll Random random) throws IOException {
    byte[] whole = WorkbookTest.workbook(book -> WorkbookTest.roster(book, "Class"));
    byte[] bytes = Fuzz.damage(whole, TOKENS, random);
    Roster roster = Fuzz.capped(SheetException.class, () -> RosterReader.read("r.xlsx", bytes));
    if (roster != null) {
      assertThat(roster).isEqualTo(RosterReader.read("r.xlsx", whole));
    }
  }

  @Property(seed = "3", tries = 1000)
  void anOverrideIsRefusedOrIsANumberOfPoints(@ForAll Random random) {
    byte[] bytes = damage("student,score,comment\nann,7.5,\"fine, really\"\nbo,80,\n", random);
    Overrides read = Fuzz.capped(SheetException.class, () -> Overrides.read("o.csv", bytes));
    if (read != null) {
      assertThat(read.rows())
          .allSatisfy(row -> assertThat(row.adjustment().score()).isBetween(0.0, 1e9));
    }
  }

  @Property(seed = "4", tries = 1000)
  void aWorksheetIsRefusedOrFilledIn(@ForAll Random random) {
    byte[] bytes =
        damage(
            """
            Id,Name,Status,Grade,Max,Open,Sent (a),Graded (b),Feedback
            Participant 1,Ann,s,,"20,00",Yes,"2 March 2026, 09:00",-,"a
            b"
            Participant 2,Bo,s,3,"20,00",Yes,-,-,
            """,
            random);
    List<Grade> grades = List.of(GradebooksTest.grade("Ann", "Participant 1", "fail", 35));
    String filled =
        Fuzz.capped(
            SheetException.class,
            () -> Worksheet.read("w.csv", bytes).fill(grades, Instant.EPOCH, warning -> {}));
    if (filled != null) {
      assertThat(CsvReader.readings(filled, false).get(0).brokenAt()).isZero();
    }
  }

  /** Few values, so that people often share one. */
  @Property(seed = "5", tries = 1000)
  void noMatchDependsOnTheOrderOfEitherList(@ForAll Random random) {
    List<Person> known = new ArrayList<>(people(random));
    List<Person> listed = people(random);
    List<Roster.Row> rows =
        new ArrayList<>(
            IntStream.range(0, listed.size())
                .mapToObj(i -> new Roster.Row(i, listed.get(i)))
                .toList());
    List<Object> first = outcome(rows, known);
    Collections.shuffle(rows, random);
    Collections.shuffle(known, random);
    assertThat(outcome(rows, known)).isEqualTo(first);
  }

  private static List<Person> people(Random random) {
    Function<String, String> pick =
        prefix -> random.nextBoolean() ? null : prefix + random.nextInt(5);
    return Stream.generate(
            () ->
                new Person(
                    pick.apply(""), pick.apply("u"), pick.apply("u@"), "N" + random.nextInt(6)))
        .limit(4)
        .distinct()
        .toList();
  }

  private static List<Object> outcome(List<Roster.Row> rows, List<Person> known) {
    Matches<Person> imported = KnownPeople.match(rows, known, Function.identity());
    List<Student> folders =
        known.stream()
            .map(Person::handle)
            .distinct()
            .map(name -> new Student(name, name, null))
            .toList();
    Attendance attendance = Attendance.of(new Roster("r", rows, List.of(), List.of()), folders);
    return List.of(
        imported.doubts().isEmpty() ? Map.copyOf(imported.found()) : "refused",
        new TreeMap<>(attendance.present()),
        Set.copyOf(attendance.absent()));
  }
}
