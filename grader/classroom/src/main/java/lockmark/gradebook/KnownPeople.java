package lockmark.gradebook;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lockmark.gradebook.Matching.Step;

/** The rules by which a roster's rows are found among the people whom a course already has. */
final class KnownPeople {
  private KnownPeople() {}

  static <T> Matches<T> match(List<Roster.Row> rows, List<T> known, Function<T, Person> person) {
    List<Function<Person, Set<String>>> marks =
        List.of(Marks::ids, p -> Marks.of(p.login()), p -> Marks.of(p.email()));
    List<String> names = List.of("id", "login", "address");
    var matching = new Matching<>(rows, known, other -> person.apply(other).describe());
    // A platform's number for one student may be the institution's number for another.
    matching.pair(step("id", p -> Marks.of(p.sisId()), person));
    matching.pair(step("id", p -> Marks.of(p.id()), person));
    for (int i = 0; i < marks.size(); i++) {
      matching.pair(step(names.get(i), marks.get(i), person));
    }
    // Some systems use the address as the login.
    matching.pair(step("address", p -> Marks.of(p.login(), p.email()), person));
    for (int i = 1; i < marks.size(); i++) {
      var mark = marks.get(i);
      var stronger = marks.subList(0, i);
      matching.doubtRowsThatFitAnother(step(names.get(i), mark, person));
      matching.doubtThoseWhoFitAnotherRow(
          new Step<>(
              names.get(i),
              mark,
              mark.compose(person),
              (row, other) -> !differ(stronger, row, person.apply(other))));
    }
    matching.doubtUnless(
        (row, other) -> !isSomebodyElse(row, person.apply(other)),
        "yet has another id and another name");
    matching.pair(
        new Step<>(
            "name",
            p -> Marks.names(p.name()),
            other -> Marks.names(person.apply(other).name()),
            (row, other) -> !differ(marks, row, person.apply(other))));
    return matching.result();
  }

  private static <T> Step<T> step(
      String name, Function<Person, Set<String>> mark, Function<T, Person> person) {
    return new Step<>(name, mark, mark.compose(person));
  }

  private static boolean differ(List<Function<Person, Set<String>>> marks, Person a, Person b) {
    return marks.stream().anyMatch(mark -> Marks.differ(mark.apply(a), mark.apply(b)));
  }

  /** A login or an address can pass to a new student. */
  private static boolean isSomebodyElse(Person row, Person known) {
    return Marks.differ(Marks.ids(row), Marks.ids(known))
        && Marks.differ(nameParts(row), nameParts(known));
  }

  private static Set<String> nameParts(Person person) {
    return person.name().equals(person.handle())
        ? Set.of()
        : Marks.of(Marks.words(person.name()).toArray(String[]::new));
  }
}
